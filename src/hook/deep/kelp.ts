import type { Screen } from '../../kit/index.js';
import { sway } from '../draw/scatter.js';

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
