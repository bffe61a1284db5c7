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
