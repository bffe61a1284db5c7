import { Colour, type Screen } from '../../kit/index.js';
import { DEPTH, TILE, WIDTH } from './metrics.js';
import { scatter, sway } from './scatter.js';

/** Whether a pixel of the board lies in a tile of coral. */
export type PixelTest = (x: number, y: number) => boolean;

/** Drifts of sand bury the foot of the reef. */
export function paintSand(reef: Screen, solid: PixelTest): void {
  for (let x = 0; x < WIDTH; x++) {
    // Under open water the sand is the floor; under coral it lies lower and lets the reef show.
    let cover = 0;
    for (let dx = -6; dx < 6; dx++) if (solid(x + dx, DEPTH - TILE - 1)) cover++;
    // A drift slopes away where the floor ends.
    let gap = 0;
    for (let dx = -4; dx <= 4; dx++) if (!solid(x + dx, DEPTH - 1)) gap++;
    if (!solid(x, DEPTH - 1)) continue;
    const top = DEPTH - TILE + (cover >> 2) + sway(x * 2, 1) + ((gap * gap) >> 2);
    reef.fillRect(x, top, 1, DEPTH, Colour.peach);
    reef.pixel(x, top, Colour.white);
    if ((x + 2) % 11 < 4) reef.pixel(x, top + 3, Colour.orange);
    if (x % 13 > 9) reef.pixel(x, top + 6, Colour.orange);
    if (scatter(x, 2) % 13 === 0) reef.pixel(x, top + 4 + (scatter(x, 3) % 3), Colour.brown);
  }
}
