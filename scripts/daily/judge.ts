import { applyMove, startState, type GameEvent, type Level, type Move } from '../../src/hook/rules/index.js';
import { solve } from '../../src/hook/solver/solve.js';
import { plainCasts, plainPlayMayWin, positionKey } from './plain.js';

// How much thought a level asks for.

/** What a level's shortest solution is like. */
export interface Verdict {
  readonly par: number;
  readonly presses: number;
  /** Casts with a planned route, up to the point from which plain play wins. */
  readonly twists: number;
  /** Casts beyond one for each creature that is wanted. */
  readonly errands: number;
  /** Casts that only move a creature, and leave it in the sea. */
  readonly parks: number;
  /** Which of smashing, inking, stinging, cutting and soaking happen. */
  readonly effects: readonly string[];
}

const EFFECTS: readonly GameEvent['type'][] = ['smashed', 'inked', 'stung', 'cut', 'soaked'];

/** Undefined for a giveaway, and for a level that is not solved within the budget. */
export function verdictOn(level: Level, budget: number): Verdict | undefined {
  if (plainPlayMayWin(startState(level))) return undefined;
  const solution = solve(level, { budget });
  if (solution.status !== 'solved') return undefined;

  let [state, twists, parks] = [startState(level), 0, 0];
  let needsThought = true;
  const seen = new Set<string>();
  for (const cast of solution.moves.match(/[UDLR]+O+/g) ?? []) {
    const before = state;
    const events = new Set<GameEvent['type']>();
    for (const move of cast) {
      const outcome = applyMove(state, move as Move);
      state = outcome.state;
      for (const { type } of outcome.events) events.add(type);
    }
    const changes = EFFECTS.filter((effect) => events.has(effect));
    for (const effect of changes) seen.add(effect);
    if (!events.has('landed') && changes.every((effect) => effect === 'inked')) parks++;

    const key = positionKey(state);
    if (needsThought && !plainCasts(before).some((plain) => positionKey(plain.state) === key)) {
      twists++;
      needsThought = !plainPlayMayWin(state);
    }
  }
  const errands = solution.casts - Object.values(level.goal).reduce((sum, wanted) => sum + wanted, 0);
  const effects = EFFECTS.filter((effect) => seen.has(effect));
  return { par: solution.casts, presses: solution.moves.length, twists, errands, parks, effects };
}

/**
 * A rough measure, for putting puzzles in order. One more creature to fetch counts for little, or the search would pad
 * its puzzles. Parking a creature is the idea that is hardest to see.
 */
export const difficultyOf = ({ par, twists, errands, parks, effects }: Verdict): number =>
  1.5 * Math.min(twists, 3) +
  0.5 * Math.min(errands, 4) +
  Math.min(parks, 2) +
  0.5 * effects.length +
  0.25 * Math.min(par, 4);
