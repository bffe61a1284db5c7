import type { Screen } from '../../kit/index.js';
import { columnOf, COLUMNS, rowOf, ROWS } from '../rules/index.js';

export const TILE = 8;
export const WIDTH = COLUMNS * TILE;
export const DEPTH = ROWS * TILE;
/** The height of the sky, which is where the board starts. */
export const SURFACE = 32;

export function leftOf(tile: number): number {
  return columnOf(tile) * TILE;
}

export function topOf(tile: number): number {
  return SURFACE + rowOf(tile) * TILE;
}

/** A number from 0 to 65535 that looks random but is always the same for a place. */
export function scatter(x: number, y: number): number {
  let hash = Math.imul(x + 31, 0x2c1b3c6d) ^ Math.imul(y + 17, 0x297a2d39);
  hash = Math.imul(hash ^ (hash >>> 15), 0x1b873593);
  return hash >>> 16;
}

const SINE = Int8Array.from({ length: 64 }, (_, step) => Math.round(64 * Math.sin((step * Math.PI) / 32)));

/** A sine wave in whole pixels, from -reach to reach, that repeats every 64 steps. */
export function sway(step: number, reach: number): number {
  return ((SINE[step & 63] ?? 0) * reach + 32) >> 6;
}

/** A filled rectangle with round corners. */
export function fillRoundedRect(
  screen: Screen,
  x: number,
  y: number,
  width: number,
  height: number,
  colour: number,
): void {
  screen.fillRect(x + 2, y, width - 4, height, colour);
  screen.fillRect(x + 1, y + 1, width - 2, height - 2, colour);
  screen.fillRect(x, y + 2, width, height - 4, colour);
}
