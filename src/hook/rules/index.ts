export { canPress, firstTurn, History, press, replay, walkOf, type Catch, type Press, type Turn } from './history.js';
export { formatLevel, LevelError, MAX_LINE, parseLevel } from './level-text.js';
export {
  blocksHook,
  columnOf,
  COLUMNS,
  creatureOf,
  DEFAULT_LINE,
  GOAL_KINDS,
  hasSeaweed,
  nearestTile,
  rowOf,
  ROWS,
  Thing,
  thingAt,
  tileAt,
  type Board,
  type Creature,
  type Goal,
  type GoalKind,
  type Level,
} from './level.js';
export {
  applyMove,
  can,
  leavesInk,
  pull,
  stepsOf,
  type Arrow,
  type GameEvent,
  type Move,
  type Outcome,
} from './moves.js';
export { play, stateAfter, type PlayResult } from './play.js';
export { afterLanding, hookedCreature, isSolved, startState, type State } from './state.js';
