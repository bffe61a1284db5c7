import type { Scene } from '../kit/index.js';
import { createGame } from './game.js';
import { levels } from './levels/index.js';

export { formatLevel, LevelError, parseLevel, play } from './rules/index.js';
export type { Level, PlayResult } from './rules/index.js';
export { checkLevel, type LevelCheck } from './solver/check.js';
export { solve, type Solution, type SolveOptions } from './solver/solve.js';
export { levels };

/** A new game of Hook, to give to a `<pocket-case>` as its `scene`. */
export function hook(): Scene {
  return createGame(levels[0]);
}
