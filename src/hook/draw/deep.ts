import { Colour, dither, flipBook, parseSprite, type Screen, type Sprite } from '../../kit/index.js';
import { SKELETON } from '../art/pieces.js';
import { BOULDERS, GROWTHS } from '../art/reef.js';
import { blankSheet } from '../art/sheet.js';
import { scatter, sway, WIDTH } from './basics.js';

/** The rows between the surface zone's floor and the deep screens. */
export const DESCENT_HEIGHT = 40;
const BOTTOM = 128;

const boulderAt = flipBook(BOULDERS, 1);
const growthAt = flipBook(GROWTHS, 1);

/** A sheet for the descent and the deep together, with its origin at the top of the deep. */
function tallSheet(): Screen {
  const sheet = blankSheet(WIDTH, DESCENT_HEIGHT + BOTTOM);
  sheet.camera(0, -DESCENT_HEIGHT);
  return sheet;
}

/** Dark water, with light from cracks in the roof and far pinnacles. */
function paintFar(): Sprite {
  const far = tallSheet();
  far.clear(Colour.navy);
  for (let y = -DESCENT_HEIGHT; y < BOTTOM; y++) {
    far.pattern(dither(y < 4 ? 4 : y < 26 ? 2 : 1));
    if (y < 64) far.fillRect(34 + (y >> 1), y, 16, 1, Colour.blue);
    if (y < 40) far.fillRect(66 + (y >> 1), y, 8, 1, Colour.blue);
  }
  for (let x = 0; x < WIDTH; x++) {
    far.pattern(dither(4));
    far.fillRect(x, 66 + Math.abs(sway(x + 9, 30)) + sway(x * 5, 3), 1, BOTTOM, Colour.black);
    far.pattern(dither(8));
    far.fillRect(x, 106 + sway(x + 30, 7) + sway(x * 3, 3), 1, BOTTOM, Colour.black);
  }
  return far;
}

/** The cave under the sea bed: its roof, walls and floor. */
function paintRock(): Sprite {
  const rock = tallSheet();
  for (let x = 0; x < WIDTH; x += 7) {
    const length = 10 + (scatter(x, 4) % 12);
    for (let y = 0; y < length; y++) {
      const half = ((length - y) * 4) / length;
      rock.fillRect(x - half, y - 22, half * 2 + 1, 1, Colour.purple);
      rock.pixel(x + half, y - 22, Colour.black);
    }
  }
  // The floor is furthest from the light, so its boulders are drawn darker.
  rock.swap(Colour.purple, Colour.black);
  for (let x = -4; x < WIDTH; x += 9) boulder(rock, x, 119 + (scatter(x, 7) % 5));
  rock.resetSwaps();
  for (let y = -24; y < BOTTOM; y += 6) {
    const bulge = Math.max(0, -y - 2, (y - 104) >> 1);
    for (let reach = bulge + sway(y * 2, 2); reach > -6; reach -= 9) {
      boulder(rock, reach - 9, y);
      boulder(rock, WIDTH - 5 - reach + sway(y * 3, 1), y + 2);
    }
  }
  for (let x = -4; x < WIDTH; x += 10) boulder(rock, x, -28 + (scatter(x, 5) % 4));
  for (let x = 22; x < 110; x += 19) rock.sprite(growthAt(x), x, 115 + (x & 3));
  paintStrata(rock);
  return rock;
}

function boulder(rock: Screen, x: number, y: number): void {
  rock.sprite(boulderAt(scatter(x, y)), x, y);
}

function paintStrata(rock: Screen): void {
  const stratum = (x: number, depth: number, colour: number): void => {
    rock.pattern(dither(8));
    rock.fillRect(x, -DESCENT_HEIGHT, 1, depth + 2, colour);
    rock.pattern();
    rock.fillRect(x, -DESCENT_HEIGHT, 1, depth, colour);
  };
  for (let x = 0; x < WIDTH; x++) {
    stratum(x, 14 + sway(x * 2 + 20, 1), Colour.brown);
    stratum(x, 5 + sway(x + 9, 1), Colour.orange);
    stratum(x, 2 + sway(x * 2, 1), Colour.peach);
  }
  rock.swap(Colour.navy, Colour.brown);
  rock.swap(Colour.white, Colour.peach);
  rock.sprite(SKELETON[0], 27, -35);
  rock.sprite(SKELETON[0], 92, -34, true);
}

/** A frond rooted at (x, foot), which bends more towards its tip. */
export function drawKelp(
  screen: Screen,
  x: number,
  foot: number,
  height: number,
  tick: number,
  stem: number,
  leaf: number,
): void {
  for (let up = 0; up < height; up += 3) {
    const left = x + sway(up * 2 + x * 5 - (tick >> 3), Math.min(2, up >> 3));
    const side = up & 1 ? 1 : -1;
    screen.fillRect(left, foot - up - 2, 1, 3, stem);
    screen.fillRect(left + (side > 0 ? 1 : -2), foot - up - 2, 2, 2, stem);
    screen.fillRect(left + (side > 0 ? 2 : -3), foot - up - 3, 2, 1, leaf);
  }
}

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
