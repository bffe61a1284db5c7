import { applyMove, hookedCreature, isSolved, startState, stateAfter, type Level, type State } from '../rules/index.js';
import { Work, type Resumable } from './basics.js';
import { shortestSolution } from './search.js';

export type Solution =
  /** `moves` are presses for `play`, going on from the position that was asked about. */
  | { status: 'solved'; casts: number; moves: string }
  /** Proved. */
  | { status: 'unsolvable' }
  /** The budget ran out. */
  | { status: 'unknown' };

export interface SolveOptions {
  /** Presses to play first, to solve from a position in play. */
  after?: string;
  /** Units of work, not time, so the answer is the same on every machine. */
  budget?: number;
}

/** A few seconds' work, in well under 512 MB. */
const DEFAULT_BUDGET = 40_000_000;

/** `solve` in slices of about a millisecond, for a game that must not stall a frame. */
export function* solveInSlices(from: State, budget = DEFAULT_BUDGET): Resumable<Solution> {
  let [state, casts, moves] = [from, 0, ''];
  // A hooked creature can only be reeled, and if it drops, the hook has to come the rest of the way.
  while (state.trail.length > 0 && !isSolved(state)) {
    if (hookedCreature(state)) casts++;
    state = applyMove(state, 'O').state;
    moves += 'O';
  }
  if (isSolved(state)) return { status: 'solved', casts, moves };
  if (Object.keys(state.goal).length === 0) return { status: 'unsolvable' };

  const work = new Work();
  const search = shortestSolution(state, work);
  for (let slice = search.next(); ; slice = search.next()) {
    if (slice.done) {
      const found = slice.value;
      if (!found) return { status: 'unsolvable' };
      return { status: 'solved', casts: casts + found.casts, moves: moves + withReturns(state, found.moves) };
    }
    if (work.done > budget) return { status: 'unknown' };
    yield;
  }
}

/** Every cast was planned from home, so one that drops its creature needs a second reel. */
function withReturns(state: State, casts: string): string {
  return casts.replace(/[UDLR]+O/g, (cast) => {
    for (const move of cast) state = applyMove(state, move as 'O').state;
    if (state.trail.length === 0) return cast;
    state = applyMove(state, 'O').state;
    return `${cast}O`;
  });
}

/** Finds the fewest casts that win a level. A cast is a reel with a creature on the hook. */
export function solve(level: Level, { after, budget = DEFAULT_BUDGET }: SolveOptions = {}): Solution {
  if (!(budget > 0)) throw new RangeError(`solve: budget must be a number above 0, not ${budget}`);
  const slices = solveInSlices(after ? stateAfter(level, after) : startState(level), budget);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}
