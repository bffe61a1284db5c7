import * as art from '../hook/art/pieces.js';
import { ROCKS, SEAWEED } from '../hook/art/reef.js';
import { Colour, colours } from '../palette/colours.js';
import { checkSlots } from '../palette/hex.js';
import { distance, toOklab } from '../palette/measure.js';
import type { Sprite } from '../screen/sprite.js';

/** Two things in Hook that a palette makes hard to tell apart, and a sentence that says so. */
export interface AlikeThings {
  things: [string, string];
  message: string;
}

/** In OKLab. Nearer than this, two small patches pass for one colour. */
export const ALIKE = 0.06;

/** The slot that a sprite has most of, apart from the water that outlines it. */
function mainSlot({ pixels }: Sprite): number {
  const counts = colours.map((_, slot) => (slot === Colour.navy ? 0 : pixels.filter((each) => each === slot).length));
  return counts.indexOf(Math.max(...counts));
}

const SPRITES = {
  fish: art.FISH,
  crab: art.CRAB,
  squid: art.SQUID,
  skeleton: art.SKELETON,
  'dry sponge': art.DRY_SPONGE,
  'full sponge': art.FULL_SPONGE,
  jellyfish: art.JELLYFISH,
  debris: art.DEBRIS,
  ink: art.INK,
  seaweed: SEAWEED,
  coral: ROCKS,
};
const THINGS = [
  ...Object.entries(SPRITES).map(([name, [sprite]]) => ({ name, slot: mainSlot(sprite) })),
  { name: 'water', slot: Colour.navy },
];

/** The pairs of Hook's things whose main colours differ in PICO-8's palette, but hardly or not at all in this one. */
export function alikeThings(palette: readonly string[]): AlikeThings[] {
  const slots = checkSlots(palette);
  const gap = (list: readonly string[], a: number, b: number): number =>
    distance(toOklab(list[a] ?? ''), toOklab(list[b] ?? ''));
  return THINGS.flatMap((first, index) =>
    THINGS.slice(index + 1)
      .filter(({ slot }) => gap(slots, first.slot, slot) < ALIKE && gap(colours, first.slot, slot) >= ALIKE)
      .map(({ name, slot }): AlikeThings => {
        const [one, other] = [slots[first.slot], slots[slot]];
        const why = one === other ? `both are mainly ${one}` : `they are mainly ${one} and ${other}`;
        return { things: [first.name, name], message: `The ${first.name} and the ${name} look alike: ${why}.` };
      }),
  );
}
