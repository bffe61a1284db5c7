import { Colour, dither, parseSprite, type Screen, type Sprite } from '../../../kit/index.js';
import { blankSheet } from '../../art/sheet.js';
import { sway } from '../../draw/basics.js';

/** A curve of the brush: x, y and radius at its start, at the point that pulls it, and at its end. */
type Stroke = readonly [number, number, number, number, number, number, number, number, number];

const SIZE = 48;
const THICKNESS = 3;
const STEEL_X = 24;

// prettier-ignore
const H: Stroke[] = [
  [8, 7, 4.6, 9.5, 20, 2.8, 6.5, 33, 4.8], [25, 6, 4.6, 22.5, 20, 2.8, 24.5, 33, 4.6], [3.5, 22.5, 1.6, 14, 19, 4, 24, 20, 2.6],
];
// prettier-ignore
const O: Stroke[] = [
  [12, 18, 2.8, 5.5, 18.5, 3.6, 5.5, 26, 3.7], [5.5, 26, 3.7, 5.5, 34, 3.6, 12, 34, 2.9],
  [12, 34, 2.9, 19, 33.5, 3.4, 19, 26, 3.4], [19, 26, 3.4, 19, 18, 3.2, 12, 18, 2.8],
];
/** The K's leg curls up into a barbed point. */
// prettier-ignore
const K: Stroke[] = [
  [7, 9, 4.2, 8, 21, 2.9, 6.5, 33, 4.4], [9, 25, 2.6, 15, 23, 2.4, 19, 16.5, 3.4], [13, 25, 2.6, 16, 34.5, 3.6, 21, 34.5, 2.9],
  [23, 36, 1.9, 33.5, 36, 1.8, 33, 27, 1.6], [33, 27, 1.6, 33, 23, 1.6, 33, 18, 0.6], [32.5, 21, 0.9, 31, 25, 1.6, 28, 27, 0.6],
];

const EYELET = parseSprite(`
  ..111..
  .17761.
  1711161
  161.1d1
  16111d1
  .16dd1.
  ..161..
`);

type Mask = (x: number, y: number) => boolean;

function maskOf(strokes: readonly Stroke[]): Mask {
  const inked = new Uint8Array(SIZE * SIZE);
  for (const [x0, y0, r0, x1, y1, r1, x2, y2, r2] of strokes) {
    for (let time = 0; time <= 1; time += 1 / 32) {
      const mix = (a: number, b: number, c: number): number => (1 - time) * (a + time * (2 * b - a)) + time * time * c;
      const [x, y, radius] = [mix(x0, x1, x2), mix(y0, y1, y2), mix(r0, r1, r2)];
      for (let row = Math.ceil(y - radius); row <= y + radius; row++) {
        const reach = Math.sqrt(Math.max(0, radius ** 2 - (row - y) ** 2));
        inked.fill(1, row * SIZE + Math.ceil(x - reach), row * SIZE + Math.floor(x + reach) + 1);
      }
    }
  }
  return (x, y) => inked[y * SIZE + x] === 1;
}

function goldAt(x: number, y: number, inked: Mask): number {
  if (!inked(x, y - 1) || (!inked(x - 1, y) && y < 24)) return Colour.white;
  if (!inked(x, y + 1) || !inked(x + 1, y)) return Colour.orange;
  const holes = dither(((y - 24) * 2) & ~3);
  return holes & (0x8000 >> ((y & 3) * 4 + (x & 3))) ? Colour.yellow : Colour.orange;
}

/** The end of the leg is bare steel, so that it reads as a hook and not as a fifth letter. */
function hookAt(x: number, y: number, inked: Mask): number {
  if (x < STEEL_X) return goldAt(x, y, inked);
  if (!inked(x, y - 1) || !inked(x - 1, y)) return Colour.white;
  return inked(x, y + 1) && inked(x + 1, y) ? Colour.lightGrey : Colour.indigo;
}

function lifebuoyAt(x: number, y: number, inked: Mask): number {
  const shaded = !inked(x, y + 1) || !inked(x + 1, y);
  const [across, down] = [Math.abs(x - 12.2), Math.abs(y - 26)];
  if (across < down * 0.45 || down < across * 0.45) return shaded ? Colour.lightGrey : Colour.white;
  return inked(x, y - 1) ? Colour.red : Colour.pink;
}

function paintLetter(strokes: readonly Stroke[], face: typeof goldAt, side: number): Sprite {
  const inked = maskOf(strokes);
  const sheet = blankSheet(SIZE - 10, SIZE - 4);
  const depth = (x: number): number => (face === hookAt && x >= STEEL_X ? 0 : THICKNESS);
  const eachPixel = (paint: (x: number, y: number) => void): void => {
    for (let at = 0; at < SIZE * SIZE; at++)
      if (inked(at % SIZE, Math.floor(at / SIZE))) paint(at % SIZE, Math.floor(at / SIZE));
  };
  eachPixel((x, y) => {
    sheet.fillRect(x - 1, y, 3, depth(x) + 1, Colour.black);
    sheet.fillRect(x, y - 1, 1, depth(x) + 3, Colour.black);
  });
  eachPixel((x, y) => {
    sheet.fillRect(x, y, 1, depth(x) + 1, Colour.purple);
  });
  eachPixel((x, y) => {
    sheet.fillRect(x, y, 1, depth(x), side);
  });
  eachPixel((x, y) => {
    sheet.pixel(x, y, face(x, y, inked));
  });
  return sheet;
}

const LEFTS = [0, 28, 51, 74];
/** Where the line is tied, from the logo's left. */
export const EYELET_X = 81;

let letters: Sprite[] | undefined;

/** Draws the logo. Its two round letters bob with `tick`. */
export function drawLogo(screen: Screen, x: number, y: number, tick: number): void {
  letters ??= [
    paintLetter(H, goldAt, Colour.brown),
    paintLetter(O, goldAt, Colour.brown),
    paintLetter(O, lifebuoyAt, Colour.purple),
    paintLetter(K, hookAt, Colour.brown),
  ];
  screen.sprite(EYELET, x + EYELET_X - 3, y - 2);
  for (const [index, letter] of letters.entries()) {
    const bob = index % 3 ? sway((tick >> 2) + index * 32, 1) : 0;
    screen.sprite(letter, x + (LEFTS[index] ?? 0), y + bob);
  }
}
