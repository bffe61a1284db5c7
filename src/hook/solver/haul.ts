import { leavesInk, pull, Thing, thingAt, type Board, type State } from '../rules/index.js';
import { BOARD_COST, FAR, keyOf, neighboursOf, type Resumable, type Work } from './basics.js';

/** A stretch of a cast in which nothing changes but the creature's place. */
export interface Stage {
  /** Without the creature. */
  readonly board: Board;
  readonly carried: number;
}

/** How a cast leaves the board. */
export interface Ending {
  readonly key: string;
  readonly landed: boolean;
}

/**
 * All that can happen while one creature is reeled in, as steps between stages. Routes that do the same share a
 * stage.
 */
export class Haul {
  readonly first: Stage;
  readonly #stages = new Map<string, Stage>();
  readonly #scratch: Board;

  constructor(
    readonly state: State,
    readonly start: number,
    /** From `hookDistances`. */
    readonly distances: readonly number[],
    readonly work: Work,
  ) {
    this.#scratch = state.board.slice();
    this.first = { board: state.board.slice(), carried: thingAt(state.board, start) };
    this.first.board[start] = Thing.Water;
  }

  /** Whether a route could enter `tile` as its `length`th, and still reach home on the line. */
  mayEnter(stage: Stage, tile: number, length: number): boolean {
    if (length + (this.distances[tile] ?? FAR) > this.state.line) return false;
    // A tile that this cast has changed is one that its line has crossed. Only stingers change from afar.
    const before = this.state.board[tile];
    return stage.board[tile] === before || before === Thing.Stinger;
  }

  step(stage: Stage, from: number, to: number): Stage | Ending {
    this.work.done++;
    if (stage.board[to] === Thing.Water && !leavesInk(stage.carried)) return stage;

    this.work.done += BOARD_COST;
    const board = this.#scratch;
    board.set(stage.board);
    board[from] = stage.carried;
    const came = pull(board, from, to);
    if (!came || board[to] === Thing.Home) return { key: keyOf(board), landed: came };

    const carried = thingAt(board, to);
    board[to] = Thing.Water;
    const key = keyOf(board) + String(carried);
    let next = this.#stages.get(key);
    if (!next) this.#stages.set(key, (next = { board: board.slice(), carried }));
    return next;
  }
}

export const isEnding = (step: Stage | Ending): step is Ending => 'key' in step;

/**
 * Every way that a cast might end. Routes here may cross themselves, which keeps the search small however open the
 * water is; so the list misses nothing, but `findRoute` decides which are really possible.
 */
export function* possibleEndings(haul: Haul): Resumable<Ending[]> {
  const endings = new Map<string, Ending>();
  const reached = new Map<Stage, Set<number>>();
  const queue = [{ stage: haul.first, tile: haul.start, length: 0 }];
  for (const { stage, tile, length } of queue) {
    for (const next of neighboursOf(tile)) {
      if (!haul.mayEnter(stage, next, length + 1)) continue;
      const step = haul.step(stage, tile, next);
      if (isEnding(step)) {
        endings.set(step.key, step);
        continue;
      }
      let tiles = reached.get(step);
      if (!tiles) reached.set(step, (tiles = new Set()));
      if (tiles.has(next)) continue;
      tiles.add(next);
      haul.work.done += 4;
      queue.push({ stage: step, tile: next, length: length + 1 });
    }
    if (haul.work.pauseDue) yield;
  }
  return [...endings.values()];
}
