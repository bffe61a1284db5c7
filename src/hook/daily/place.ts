import { COLUMNS } from '../rules/index.js';
import drawings from './halves.txt?raw';

/** Half of a place, drawn as its left side. Its last column is the seam, where the other half joins it. */
export interface Half {
  /** What it shows, such as `cave`. */
  readonly noun: string;
  readonly rows: readonly string[];
}

/** The rock of a puzzle: two halves side by side, the right one mirrored. */
export interface Place {
  /** An index in `HALVES`. */
  readonly left: number;
  /** An index in `HALVES`. */
  readonly right: number;
  /** Two halves are wider than a board. This many columns are cut off on the left, and the rest on the right. */
  readonly pan: number;
}

/** The drawings leave out the top rows, which are always water. */
export const OPEN_ROWS = 2;

export const HALVES: readonly Half[] = drawings
  .trim()
  .split(/\n\s*\n/)
  .map((drawing) => {
    const [noun = '', ...rows] = drawing.split(/\s+/);
    return { noun, rows };
  });

export function halfAt(index: number): Half {
  const half = HALVES[index];
  if (!half) throw new RangeError(`halves.txt has no half number ${index}`);
  return half;
}

export const mirrored = (row: string): string => Array.from(row).reverse().join('');

/** A place's tiles, top row first, each `#` or `.`. */
export function tilesOfPlace({ left, right, pan }: Place): string[] {
  const rightRows = halfAt(right).rows.map(mirrored);
  const rows = halfAt(left).rows.map((row, index) => (row + (rightRows[index] ?? '')).slice(pan, pan + COLUMNS));
  return Array.from('.'.repeat(OPEN_ROWS * COLUMNS) + rows.join(''));
}
