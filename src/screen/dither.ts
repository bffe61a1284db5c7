// The order in which the cells of a 4 × 4 Bayer pattern fill.
const ORDER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** An even pattern for `Screen.pattern` that draws this many pixels out of every 16. */
export function dither(sixteenths: number): number {
  let holes = 0;
  for (let cell = 0; cell < 16; cell++) {
    if ((ORDER[cell] ?? 0) >= sixteenths) holes |= 0x8000 >> cell;
  }
  return holes;
}
