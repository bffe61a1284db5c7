import {
  boardOf,
  creatureOf,
  isGoalKind,
  Thing,
  thingAt,
  type Board,
  type Creature,
  type Goal,
  type Level,
} from './level.js';

const LINE_LOST_TO_A_CRAB = 5;

/** A position in a level. It is never changed: a move makes a new one. */
export interface State {
  /** Shows a hooked creature, but not the line. */
  readonly board: Board;
  readonly hook: number;
  /** The tiles that the line crosses on its way to the hook, home first. Its length is the line paid out. */
  readonly trail: readonly number[];
  /** The line's whole length. */
  readonly line: number;
  /** What is still wanted. */
  readonly goal: Goal;
}

export function startState(level: Level): State {
  const board = boardOf(level.rows);
  return { board, hook: board.indexOf(Thing.Home), trail: [], line: level.line, goal: { ...level.goal } };
}

/** The hook shares a tile with a creature only by hooking it. */
export function hookedCreature(state: State): Creature | null {
  return creatureOf(thingAt(state.board, state.hook));
}

/** A level with no goal is never solved, which makes it a place to try things out. */
export function isSolved(state: State): boolean {
  const counters = Object.values(state.goal);
  return counters.length > 0 && counters.every((wanted) => wanted === 0);
}

export function afterLanding(state: State, creature: Creature): State {
  const line = creature === 'crab' ? Math.max(0, state.line - LINE_LOST_TO_A_CRAB) : state.line;
  const wanted = isGoalKind(creature) ? state.goal[creature] : undefined;
  return { ...state, line, goal: wanted ? { ...state.goal, [creature]: wanted - 1 } : state.goal };
}
