import { blocksHook, columnOf, COLUMNS, creatureOf, rowOf, ROWS, thingAt, type Board } from '../rules/index.js';

export const TILES = COLUMNS * ROWS;
/** The distance of a tile that cannot be reached. */
export const FAR = 9999;

const NEIGHBOURS: readonly (readonly number[])[] = Array.from({ length: TILES }, (_, tile) =>
  [
    rowOf(tile) > 0 ? tile - COLUMNS : -1,
    columnOf(tile) > 0 ? tile - 1 : -1,
    columnOf(tile) < COLUMNS - 1 ? tile + 1 : -1,
    rowOf(tile) < ROWS - 1 ? tile + COLUMNS : -1,
  ].filter((neighbour) => neighbour >= 0),
);

export const neighboursOf = (tile: number): readonly number[] => NEIGHBOURS[tile] ?? [];

/** The line that the hook needs to pass through each tile. It cannot pass through creatures. */
export function hookDistances(board: Board, home: number): number[] {
  const distances = new Array<number>(TILES).fill(FAR);
  distances[home] = 0;
  const queue = [home];
  for (const tile of queue) {
    for (const next of neighboursOf(tile)) {
      const thing = thingAt(board, next);
      if (distances[next] !== FAR || blocksHook(thing) || creatureOf(thing)) continue;
      distances[next] = (distances[tile] ?? FAR) + 1;
      queue.push(next);
    }
  }
  return distances;
}

/** A board as text, to be a key. */
export const keyOf = (board: Board): string => String.fromCharCode.apply(null, board as unknown as number[]);

export function boardFrom(key: string): Board {
  const board = new Uint8Array(TILES);
  for (let tile = 0; tile < TILES; tile++) board[tile] = key.charCodeAt(tile);
  return board;
}

/** The arrows that take the hook along tiles, from the first to the last. */
export function arrowsAlong(tiles: readonly number[]): string {
  const arrows = tiles.slice(1).map((to, index) => {
    const step = to - (tiles[index] ?? to);
    return step === 1 ? 'R' : step === -1 ? 'L' : step > 0 ? 'D' : 'U';
  });
  return arrows.join('');
}

/** The presses of a cast along a route, which runs from the creature to home. */
export const movesOf = (route: readonly number[]): string => `${arrowsAlong([...route].reverse())}O`;

/** A search that can be paused and resumed. It yields after each slice of work. */
export type Resumable<Result> = Generator<undefined, Result, undefined>;

/** Units between pauses. A unit is about one tile looked at. */
const SLICE = 4000;
/** What copying and keying a board costs, in units. It also bounds memory, since every kept board is paid for. */
export const BOARD_COST = 40;

/** Counts work, so that a search gives the same answer on any machine. */
export class Work {
  done = 0;
  #nextPause = SLICE;

  get pauseDue(): boolean {
    if (this.done < this.#nextPause) return false;
    this.#nextPause = this.done + SLICE;
    return true;
  }
}
