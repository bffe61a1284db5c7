import { Colour, parseSprite, type Screen, type Sprite } from '../../kit/index.js';
import { WIDTH } from '../draw/metrics.js';
import { scatter, sway } from '../draw/scatter.js';
import { DESCENT_HEIGHT, paintFar, paintRock } from './cavern.js';
import { drawKelp } from './kelp.js';

export { DESCENT_HEIGHT };

const WHALE = parseSprite(`
  00...00.........................
  000.000..........00000000000....
  .00000.......00000000000000000..
  ..000.....000000000000000000000.
  ..000000000000000000000000100000
  ...00000000000000000000000000000
  ....0000000000000000000000001110
  ......0000000000000000000111000.
  .........00000000000000000000...
  ..............00.000000000......
  ................0000............
  ...............000..............
`);

let far: Sprite | undefined;
let rock: Sprite | undefined;

/** The backdrop of the screens under water. */
export function drawDeep(screen: Screen, tick: number): void {
  screen.sprite((far ??= paintFar()), 0, -DESCENT_HEIGHT);
  screen.sprite(WHALE, (((tick >> 5) + 100) % 200) - 40, 52 + sway(tick >> 4, 2));
  for (let frond = 0; frond < 6; frond++) {
    const x = frond < 3 ? 9 + frond * 7 : 83 + frond * 7;
    const colour = frond & 1 ? Colour.black : Colour.forest;
    drawKelp(screen, x, 124, 22 + (scatter(frond, 2) % 34), tick, colour, colour);
  }
  for (let mote = 0; mote < 18; mote++) {
    const seed = scatter(mote, 8);
    const fallen = ((tick + seed) >> (4 + (mote & 1))) & 127;
    screen.pixel(mote * 7 + sway(fallen * 2 + seed, 3), fallen, mote % 5 ? Colour.indigo : Colour.blue);
  }
  screen.sprite((rock ??= paintRock()), 0, -DESCENT_HEIGHT);
}

/** Fills the top `DESCENT_HEIGHT` rows with the sea bed in section, down to the roof of the deep. */
export function drawDescent(screen: Screen, tick: number): void {
  screen.clip(0, 0, WIDTH, DESCENT_HEIGHT);
  screen.sprite((far ??= paintFar()), 0, 0);
  screen.sprite((rock ??= paintRock()), 0, 0);
  for (let worm = 0; worm < 9; worm++) {
    const seed = scatter(worm, 3);
    if ((tick + seed) & 48) screen.pixel(8 + worm * 14, 22 + (seed % 9), Colour.green);
  }
  screen.clip();
}
