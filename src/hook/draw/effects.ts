import { Colour, dither, flipBook, type Screen } from '../../kit/index.js';
import { ALARM, BOLT, SPARKLE, SPLINTER } from '../art/icons.js';
import { EFFECT_TICKS, type Effect } from '../playback.js';
import { Thing, type GameEvent } from '../rules/index.js';
import { leftOf, SURFACE, sway, topOf } from './basics.js';
import { drawPiece } from './board.js';
import { boatDirection } from './boat.js';

/** (x, y) is the middle of the event's tile, and `thing` is what was on the hook. */
type Painter = (screen: Screen, x: number, y: number, age: number, thing: number) => void;

/** With reduced motion, an effect is drawn as it looks at this age for its whole length. */
const STILL_AGE = 8;
const FIREWORKS = [Colour.yellow, Colour.pink, Colour.green];
const boltAt = flipBook(BOLT, 4);
const splinterAt = flipBook(SPLINTER, 3);
export const sparkleAt = flipBook(SPARKLE, 6);

/** A ring spreads, and an exclamation mark jumps up. */
const hooked: Painter = (screen, x, y, age) => {
  if (age < 12) screen.circle(x, y, 5 + (age >> 1), age < 9 ? Colour.white : Colour.blue);
  if (age < 18) screen.sprite(ALARM[0], x - 2, y - 10 - Math.min(age, 3));
};

/** The creature gasps out bubbles. */
const dropped: Painter = (screen, x, y, age) => {
  for (let bubble = 0; bubble < 3; bubble++) {
    const left = x + (bubble - 1) * 5 + sway(age * 4 + bubble * 20, 1);
    const top = y - 3 - ((age * (bubble === 1 ? 3 : 2)) >> 2);
    const radius = age > 22 ? 0 : bubble === 1 ? 3 : 2 - (bubble >> 1);
    screen.fillCircle(left, top, radius, Colour.navy);
    screen.circle(left, top, radius, Colour.blue);
    screen.pixel(left - 1, top - 1, Colour.white);
  }
};

/** A flash, and splinters tumble away. */
const smashed: Painter = (screen, x, y, age) => {
  if (age < 4) screen.fillCircle(x, y, 6 - age, Colour.white);
  const reach = 4 + sway(age >> 1, 11);
  for (let angle = 3; angle < 64; angle += 9) {
    const top = y + sway(angle, reach) + ((age * age) >> 6);
    screen.sprite(splinterAt(age + angle), x - 1 + sway(angle + 16, reach), top - 2);
  }
};

/** A cloud billows, and settles into the haze. */
const inked: Painter = (screen, x, y, age) => {
  const size = sway(4 + age, 3);
  for (const colour of [Colour.black, Colour.indigo]) {
    screen.pattern(colour === Colour.black ? 0 : dither(8));
    for (let angle = age; angle < age + 60; angle += 13) {
      screen.fillCircle(x + sway(angle + 16, size), y + sway(angle, size), Math.min(size, 2), colour);
    }
  }
  screen.pattern();
};

/** The fish lights up between bolts, and its bones are left. */
const stung: Painter = (screen, x, y, age) => {
  if (age < 14) {
    screen.fillCircle(x, y, 6, Colour.yellow);
    drawPiece(screen, Thing.Skeleton, x - 4, y - 4, 0, (age & 4) > 0);
  }
  for (let angle = 8; angle < 64; angle += 16) {
    const reach = 8 + (age >> 3);
    screen.sprite(
      boltAt(age + angle),
      x - 3 + sway(angle + 16, reach),
      y - 4 + sway(angle, reach),
      angle > 16 && angle < 48,
    );
  }
};

/** A slash, and the strands drift down. */
const cut: Painter = (screen, x, y, age) => {
  for (let strand = 0; strand < 6; strand++) {
    const left = x + (strand & 1 ? 1 : -1) * (2 + (age >> 2)) + sway(age * 3 + strand * 11, 1);
    screen.fillRect(left, y - 4 + strand + (age >> 1), 1, age < 20 ? 3 : 1, strand & 1 ? Colour.yellow : Colour.blue);
  }
  if (age > 12) return;
  const tail = Math.max(0, age - 7) * 2 - 6;
  const head = Math.min(age * 3, 12) - 6;
  screen.line(x - tail, y + tail + 1, x - head, y + head + 1, Colour.blue);
  screen.line(x - tail, y + tail, x - head, y + head, Colour.white);
};

/** Drops whirl inwards. */
const soaked: Painter = (screen, x, y, age) => {
  const reach = 11 - ((age * 3) >> 3);
  for (let angle = age * 2; angle < age * 2 + 60; angle += 11) {
    const left = x + sway(angle + 16, reach);
    const top = y + sway(angle, reach);
    screen.fillCircle(left, top, age < 14 ? 2 : 1, Colour.indigo);
    screen.pixel(left - 1, top - 1, Colour.white);
  }
};

/** With a splash, the catch flies over the angler and into the bucket. */
const landed: Painter = (screen, x, _y, age, thing) => {
  const way = boatDirection(x);
  const part = ((age * 32) / EFFECT_TICKS) | 0;
  for (let drop = -3; drop <= 3; drop++) {
    const top = SURFACE - sway(part, 13 - Math.abs(drop) * 3);
    screen.fillCircle(x + ((drop * (age + 6)) >> 3), top, age < 18 ? 1 : 0, Colour.white);
  }
  drawPiece(screen, thing, x - 4 - way * ((part * 29) >> 5), SURFACE - (part >> 1) - sway(part, 20), age * 4, way > 0);
  if (age > 16) screen.sprite(sparkleAt(age - 12), x - 2 - way * 33, SURFACE - 18);
};

/** Fireworks, one after another. */
const solved: Painter = (screen, _x, _y, age) => {
  for (const [rocket, colour] of FIREWORKS.entries()) {
    const time = age - rocket * 12;
    if (time < 0 || time > 30) continue;
    const reach = 2 + sway(time >> 1, 16);
    for (let angle = 0; angle < 64; angle += 4) {
      const far = angle & 4 ? reach : (reach * 5) >> 3;
      const left = 24 + rocket * 40 + sway(angle + 16, far);
      const top = (rocket === 1 ? 50 : 40) + sway(angle, far) + (time >> 3);
      screen.fillCircle(left, top, time < 22 ? 1 : 0, angle & 4 ? colour : Colour.white);
    }
  }
};

const PAINTERS: Partial<Record<GameEvent['type'], Painter>> = {
  hooked,
  dropped,
  smashed,
  inked,
  stung,
  cut,
  soaked,
  landed,
  solved,
};

export function drawEffects(screen: Screen, effects: readonly Effect[], reducedMotion: boolean): void {
  // Earlier events are drawn last, so that a sting shows above the drop that it causes.
  for (const { event, age, thing } of [...effects].reverse()) {
    PAINTERS[event.type]?.(
      screen,
      leftOf(event.tile) + 4,
      topOf(event.tile) + 4,
      reducedMotion ? STILL_AGE : age,
      thing,
    );
  }
}
