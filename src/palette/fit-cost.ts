import type { Oklab } from 'culori/fn';
import { Colour, colours } from './colours.js';
import { distance, toOklab } from './measure.js';
import { themes } from './themes.js';

/** PICO-8's colours, which the art was drawn in, in Oklab. */
export const ORIGINALS = colours.map(toOklab);

/** Slots that differ this much in lightness keep their order. Closer ones may swap, at a cost, to keep their hues. */
const FIRM_ORDER = 0.1;
const HUE_WEIGHT = 1.5;
const ORDER_WEIGHT = 0.5;
/** Clouds and text are white, so a tint shows there most. */
const WHITE_WEIGHT = 4;
/** Colours this far apart are told apart at a glance. */
const CLEAR_DISTANCE = 0.25;

const { black, navy, purple, forest, brown, white, red, orange, yellow, green, blue, pink, peach } = Colour;

/** How much it matters that two slots stay apart, at `a * 16 + b`. */
const APART = new Float64Array(256).fill(0.004);

function keepApart(slot: number, others: readonly number[], weight: number): void {
  for (const other of others) {
    APART[slot * 16 + other] = APART[other * 16 + slot] = Math.max(weight, APART[slot * 16 + other] ?? 0);
  }
}

// Navy is the ground of most art, and purple the scenery on it.
keepApart(navy, [purple, white, red, orange, yellow, blue], 0.4);
keepApart(navy, [forest, brown], 0.15);
keepApart(purple, [red, orange, pink], 0.06);
keepApart(white, [blue, orange, red], 0.1);
keepApart(orange, [red, yellow, blue, brown], 0.05);
keepApart(green, [forest], 0.04);
keepApart(black, [navy], 0.015);
keepApart(peach, [white], 0.01);
for (const { roles } of themes) {
  keepApart(roles.shell, [roles.print], 0.06);
  keepApart(roles.shell, [roles.background], 0.03);
  keepApart(roles.pad, [roles.padIcon], 0.1);
  keepApart(roles.action, [roles.actionIcon], 0.1);
}

/** The distance under which two slots have come too close, at `a * 16 + b`. */
const WANTED = ORIGINALS.flatMap((one) => ORIGINALS.map((other) => Math.min(CLEAR_DISTANCE, distance(one, other))));

/** The original colours, scaled to fit the palette's range of lightness and chroma. */
export function targetsFor(palette: readonly Oklab[]): Oklab[] {
  const lightnesses = palette.map(({ l }) => l);
  const chroma = (list: readonly Oklab[]): number => Math.max(...list.map(({ a, b }) => Math.hypot(a, b)));
  const originalTop = Math.max(...ORIGINALS.map(({ l }) => l));
  const bottom = Math.min(...lightnesses);
  const squeeze = Math.min(1, (Math.max(...lightnesses) - bottom) / originalTop);
  const strength = Math.min(1, chroma(palette) / chroma(ORIGINALS));
  return ORIGINALS.map(({ l, a, b }) => ({ mode: 'oklab', l: bottom + l * squeeze, a: a * strength, b: b * strength }));
}

/** The price of a colour's difference from its slot's target. */
export function missCost(slot: number, colour: Oklab, target: Oklab): number {
  const miss = (colour.l - target.l) ** 2 + HUE_WEIGHT * ((colour.a - target.a) ** 2 + (colour.b - target.b) ** 2);
  return slot === white ? WHITE_WEIGHT * miss : miss;
}

/** The price of two slots having these colours: for coming too close, and for swapping light and dark. */
export function pairCost(slot: number, colour: Oklab, otherSlot: number, other: Oklab): number {
  const rise = colour.l - other.l;
  const originalRise = (ORIGINALS[slot] as Oklab).l - (ORIGINALS[otherSlot] as Oklab).l;
  const isSwapped = rise * originalRise < 0;
  if (isSwapped && Math.abs(originalRise) >= FIRM_ORDER) return Infinity;
  const lost = Math.max(0, 1 - distance(colour, other) / (WANTED[slot * 16 + otherSlot] ?? 1));
  return (APART[slot * 16 + otherSlot] ?? 0) * lost ** 2 - (isSwapped ? ORDER_WEIGHT * rise * originalRise : 0);
}
