import { Colour, dither, Screen, type Sprite } from '../../../kit/index.js';
import { blankSheet } from '../../art/sheet.js';
import { fillRoundedRect, scatter, sway, WIDTH } from '../../draw/basics.js';

/** The water's edges on the screen, and where the sand begins. */
export const TANK = { left: 4, right: 124, top: 15, sand: 94, bottom: 112 };

export function paintWater(): Sprite {
  const water = new Screen();
  water.clear(Colour.blue);
  for (let x = 0; x < WIDTH; x++) {
    const ridge = 82 - Math.abs(sway(x + 6, 9)) - Math.abs(sway(x * 3, 3));
    for (let band = 1; band <= 4; band++) {
      water.pattern(dither(1 << band));
      water.fillRect(x, band > 2 ? ridge + (band - 3) * 9 : 46 + band * 10 + sway(x, 2), 1, 60, Colour.navy);
    }
  }
  for (let y = 0; y < 30; y++) {
    water.pattern(dither(8 >> Math.min(3, (y + 3) >> 3)));
    const half = 4 + (y >> 1);
    for (let x = 24; x < WIDTH; x += 40) water.fillRect(x - half, TANK.top + y, half * 2, 1, Colour.white);
  }
  return water;
}

export function paintBed(): Sprite {
  const bed = blankSheet(WIDTH, TANK.bottom);
  for (let x = TANK.left; x < TANK.right; x++) {
    const top = TANK.sand - 1 + sway(x + 8, 1);
    bed.fillRect(x, top, 1, 20, Colour.peach);
    bed.pixel(x, top, Colour.white);
    if (x % 13 < 4) bed.pixel(x, top + 3 + (x % 26 < 13 ? 0 : 2), Colour.orange);
  }
  const pebbles = [Colour.pink, Colour.indigo, Colour.orange, Colour.lightGrey, Colour.brown];
  for (let x = TANK.left; x < TANK.right; x += 3) {
    const seed = scatter(x, 6);
    bed.fillCircle(x, TANK.bottom - 1 - (seed & 1), 2, pebbles[seed % 5] ?? 0);
    bed.pixel(x - 1, TANK.bottom - 2 - (seed & 1), Colour.white);
  }
  return bed;
}

/** The wooden hood with its lamps, the glass, and the stand. */
export function paintCabinet(): Sprite {
  const cabinet = blankSheet(WIDTH, WIDTH);
  const { left, right, top, bottom } = TANK;
  cabinet.rect(left - 2, top - 2, right - left + 4, bottom - top + 4, Colour.navy);
  cabinet.rect(left - 1, top - 1, right - left + 2, bottom - top + 2, Colour.lightGrey);
  for (const [y, height] of [
    [1, 13],
    [bottom, 16],
  ] as const) {
    fillRoundedRect(cabinet, 0, y, WIDTH, height, Colour.purple);
    fillRoundedRect(cabinet, 0, y, WIDTH, height - 1, Colour.orange);
    fillRoundedRect(cabinet, 0, y + 1, WIDTH, height - 2, Colour.brown);
  }
  for (let x = 24; x < WIDTH; x += 40) {
    cabinet.fillRect(x - 5, top - 2, 10, 2, Colour.yellow);
    cabinet.fillRect(x - 3, top - 1, 6, 2, Colour.white);
  }
  for (let x = 106; x < 124; x += 4) cabinet.fillRect(x, 5, 2, 5, Colour.purple);
  fillRoundedRect(cabinet, 28, 3, 72, 9, Colour.navy);
  cabinet.line(left + 2, top + 16, left + 9, top + 9, Colour.white);
  cabinet.line(left + 2, top + 20, left + 6, top + 16, Colour.white);
  return cabinet;
}
