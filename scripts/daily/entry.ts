import { NO_PIECE, RADIX, type Puzzle } from '../../src/hook/daily/puzzle.js';
import { GOAL_KINDS } from '../../src/hook/rules/index.js';

const LARGEST_DIGIT = RADIX - 1;

function digitOf(value: number): string {
  if (value > LARGEST_DIGIT) throw new RangeError(`${value} does not fit in one digit of the table`);
  return value.toString(RADIX);
}

/** The line of the table that `readPuzzle` reads back as this puzzle. */
export function entryOf({ place, line, par, goal, pieces }: Puzzle): string {
  const wanted = GOAL_KINDS.map((kind) => goal[kind] ?? 0);
  let entry = [place.left, place.right, place.pan, line, par, ...wanted].map(digitOf).join('');
  let last = 0;
  for (const [tile, symbol] of [...pieces].sort(([a], [b]) => a - b)) {
    for (; tile - last > LARGEST_DIGIT; last += LARGEST_DIGIT) entry += digitOf(LARGEST_DIGIT) + NO_PIECE;
    entry += digitOf(tile - last) + symbol;
    last = tile;
  }
  return entry;
}
