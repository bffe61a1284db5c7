export type { GameEvent } from './events.js';
export { formatLevel } from './format-level.js';
export { LevelError } from './level-error.js';
export { GOAL_KINDS, hasSeaweed, type Goal, type GoalKind, type Level } from './level.js';
export { applyMove, can, stepsOf, type Arrow, type Move, type Outcome } from './moves.js';
export { parseLevel } from './parse-level.js';
export { play, stateAfter, type PlayResult } from './play.js';
export { leavesInk, pull } from './pull.js';
export { canPress, press, startSession, type Press, type Session } from './session.js';
export { afterLanding, hookedCreature, isSolved, startState, type State } from './state.js';
export {
  blocksHook,
  columnOf,
  COLUMNS,
  creatureOf,
  rowOf,
  ROWS,
  Thing,
  thingAt,
  tileAt,
  type Board,
  type Creature,
} from './tiles.js';
