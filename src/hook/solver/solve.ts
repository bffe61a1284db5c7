import { applyMove, hookedCreature, isSolved, startState, stateAfter, type Level, type State } from '../rules/index.js';
import { Work, type Resumable } from './basics.js';
import { shortestSolution } from './search.js';

/** What `solve` found. */
export type Solution =
  | {
      /** `solved` if a win was found, `unsolvable` if it is proved that there is none, `unknown` if the budget ran out. */
      status: 'solved';
      /** The fewest casts that win. */
      casts: number;
      /** Presses for `play`, going on from the position that was asked about. */
      moves: string;
    }
  | {
      /** `solved` if a win was found, `unsolvable` if it is proved that there is none, `unknown` if the budget ran out. */
      status: 'unsolvable';
    }
  | {
      /** `solved` if a win was found, `unsolvable` if it is proved that there is none, `unknown` if the budget ran out. */
      status: 'unknown';
    };

/** Options for `solve`. */
export interface SolveOptions {
  /** Presses to play first, to solve from a position in play. Default: none. */
  after?: string;
  /** How much work to do before giving up. It is not a time, so every machine answers alike. Default: 40,000,000. */
  budget?: number;
}

/** A few seconds' work, in well under 512 MB. */
const DEFAULT_BUDGET = 40_000_000;

/** `solve` in slices of about a millisecond, for a game that must not stall a frame. */
export function* solveInSlices(from: State, budget = DEFAULT_BUDGET): Resumable<Solution> {
  let [state, casts, moves] = [from, 0, ''];
  // The search starts from home, so reel in first. If a creature drops on the way, that takes a second reel.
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
