import { columnOf, rowOf, SEAWEED } from './tiles.js';

export const DEFAULT_LINE = 30;

export const GOAL_KINDS = ['fish', 'crab', 'squid'] as const;
export type GoalKind = (typeof GOAL_KINDS)[number];

/** How many of each kind are wanted. Kinds that the level does not name are absent. */
export type Goal = Readonly<Partial<Record<GoalKind, number>>>;

/** Plain data: it survives JSON and `postMessage`. */
export interface Level {
  /** A name for programs, which stays the same when the level is renamed or moved. */
  readonly id?: string;
  readonly name?: string;
  /** What the level is meant to teach or hide, in a sentence. */
  readonly idea?: string;
  readonly line: number;
  readonly goal: Goal;
  /** 12 rows of 16 characters, with seaweed. */
  readonly rows: readonly string[];
}

export function isGoalKind(word: string): word is GoalKind {
  return GOAL_KINDS.some((kind) => kind === word);
}

export function hasSeaweed(level: Level, tile: number): boolean {
  return level.rows[rowOf(tile)]?.[columnOf(tile)] === SEAWEED;
}
