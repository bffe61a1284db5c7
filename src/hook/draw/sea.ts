import { Colour, dither, flipBook, Screen, type Sprite } from '../../kit/index.js';
import { BUBBLE } from '../art/icons.js';
import { DEPTH, scatter, SURFACE, sway, TILE, WIDTH } from './basics.js';

// Where each shaft of sunlight enters the water, its width and how deep it gets.
const SHAFTS = [
  { start: 6, width: 9, depth: 40 },
  { start: 24, width: 4, depth: 30 },
  { start: 41, width: 12, depth: 70 },
  { start: 72, width: 5, depth: 38 },
  { start: 84, width: 9, depth: 52 },
  { start: 108, width: 6, depth: 30 },
] as const;
/** On a board the shafts are shorter and thinner, so that no tile of water comes near the lightness of rock. */
const SHAFT_SHARE = 0.6;
const WIDEST_SHAFT = 5;
const bubbleAt = flipBook(BUBBLE, 1);

/** Paints the open water: bright under the surface, with light slanting down into the deep. */
export function paintWater(): Sprite {
  const water = new Screen(WIDTH, DEPTH);
  water.clear(Colour.navy);
  for (let y = 0; y < DEPTH; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const light = lightAt(x, y);
      if (light === 0) continue;
      water.pattern(dither(light));
      water.pixel(x, y, Colour.blue);
    }
  }
  return water;
}

/** How bright the water is, in sixteenths. Only the levels that dither to a tidy pattern are used. */
function lightAt(x: number, y: number): number {
  let light = 1 - (y + sway(x * 2, 1)) / 8;
  for (const { start, width, depth } of SHAFTS) {
    const across = x - (y >> 1) - start;
    if (across >= 0 && across < width) light = Math.max(light + 0.2, 0.5 * (1 - y / depth));
  }
  if (light > 0.85) return 16;
  if (light > 0.7) return 12;
  if (light > 0.42) return 8;
  if (light > 0.2) return 4;
  if (light > 0.08) return 2;
  return light > 0 ? 1 : 0;
}

/** The water of a board: dark all over, so that rock and pieces stand out, with a dot where four tiles meet. */
export function paintBoardWater(): Sprite {
  const water = new Screen(WIDTH, DEPTH);
  water.clear(Colour.navy);
  for (const { start, width, depth } of SHAFTS) {
    for (let y = 4; y < depth * SHAFT_SHARE; y++) {
      water.pattern(dither(y < (depth * SHAFT_SHARE) / 2 ? 4 : 2));
      water.fillRect(start + (y >> 1), y, Math.min(width, WIDEST_SHAFT), 1, Colour.indigo);
    }
  }
  water.pattern();
  for (let y = TILE - 1; y < DEPTH; y += TILE) {
    for (let x = TILE - 1; x < WIDTH; x += TILE) water.pixel(x, y, Colour.forest);
  }
  water.pattern(dither(8));
  water.fillRect(0, 0, WIDTH, 1, Colour.blue);
  return water;
}

export function drawBubbles(screen: Screen, tick: number): void {
  for (let bubble = 0; bubble < 9; bubble++) {
    const seed = scatter(bubble, 5);
    const risen = ((tick + seed) >> 3) % DEPTH;
    const x = bubble * 14 + (seed & 7) + sway(risen * 5, 1);
    screen.sprite(bubbleAt(bubble), x, SURFACE + DEPTH - 1 - risen);
  }
}

export function drawWaves(screen: Screen, tick: number): void {
  for (let x = 0; x < WIDTH; x++) {
    const step = x * 4 - (tick >> 1);
    const crest = SURFACE - 1 + Math.min(0, sway(step, 1));
    screen.fillRect(x, crest, 1, SURFACE - crest, sway(step, 1) > 0 ? Colour.blue : Colour.white);
  }
}
