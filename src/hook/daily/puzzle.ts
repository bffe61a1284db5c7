import { COLUMNS, GOAL_KINDS, ROWS, type Goal, type Level } from '../rules/index.js';
import { tilesOfPlace, type Place } from './place.js';

/** A puzzle as the table stores it. Stingers and seaweed follow from the rest. */
export interface Puzzle {
  readonly place: Place;
  readonly line: number;
  readonly par: number;
  readonly goal: Goal;
  /** Level symbols by tile, home included. */
  readonly pieces: ReadonlyMap<number, string>;
}

/** Every number in the table is one digit in this base. */
export const RADIX = 36;
/** Stands in for a piece where the next real one is too far on for one digit. */
export const NO_PIECE = '.';
const HEADER_DIGITS = 8;

/**
 * Reads a line of the table. It has a digit each for the left half, the right half, the pan, the line, par, and the
 * fish, crabs and squid wanted. Then each piece has a digit for how many tiles on from the last it is, and its symbol.
 */
export function readPuzzle(entry: string): Puzzle {
  const digit = (index: number): number => parseInt(entry.charAt(index), RADIX);
  const header = Array.from({ length: HEADER_DIGITS }, (_, index) => digit(index));
  const [left = 0, right = 0, pan = 0, line = 0, par = 0, ...wanted] = header;
  const goal = Object.fromEntries(GOAL_KINDS.flatMap((kind, index) => (wanted[index] ? [[kind, wanted[index]]] : [])));

  const pieces = new Map<number, string>();
  for (let index = HEADER_DIGITS, tile = 0; index < entry.length; index += 2) {
    tile += digit(index);
    const symbol = entry.charAt(index + 1);
    if (symbol !== NO_PIECE) pieces.set(tile, symbol);
  }
  return { place: { left, right, pan }, line, par, goal, pieces };
}

/** Seaweed takes these turns along the ledges, so that it is neither a lawn nor evenly spaced. */
const SEAWEED_TURNS = 'w..w.w...w.w..w....';

/** The level that a puzzle stands for. A jellyfish's stingers hang down as far as there is open water. */
export function levelOf({ place, line, goal, pieces }: Omit<Puzzle, 'par'>): Level {
  const tiles = tilesOfPlace(place);
  for (const [tile, symbol] of pieces) tiles[tile] = symbol;

  let turn = place.left + place.right + place.pan;
  tiles.forEach((symbol, tile) => {
    if (symbol !== '.') return;
    const above = tiles[tile - COLUMNS];
    if (above === 'J' || above === '|') tiles[tile] = '|';
    // Seaweed in a passage one tile high would make it look shut.
    else if (tiles[tile + COLUMNS] === '#' && above !== '#')
      tiles[tile] = SEAWEED_TURNS.charAt(turn++ % SEAWEED_TURNS.length);
  });
  const rows = Array.from({ length: ROWS }, (_, row) => tiles.slice(row * COLUMNS, (row + 1) * COLUMNS).join(''));
  return { line, goal, rows };
}
