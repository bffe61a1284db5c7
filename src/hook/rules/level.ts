export const COLUMNS = 16;
export const ROWS = 12;

/** What a tile can hold. A squid is `Squid` plus its ink, so that a board is one byte a tile. */
export const Thing = {
  Water: 0,
  Home: 1,
  Coral: 2,
  Jellyfish: 3,
  Stinger: 4,
  Debris: 5,
  Ink: 6,
  Fish: 7,
  Crab: 8,
  Skeleton: 9,
  DrySponge: 10,
  FullSponge: 11,
  Squid: 12,
} as const;

/** Each thing's character in a level, in the order of `Thing`. */
export const SYMBOLS = '.@#J|%~fckoO01234s';
/** Seaweed is only scenery. It is kept in the level's rows, and the rules treat it as water. */
export const SEAWEED = 'w';

/** Something that can be hooked. */
export type Creature = 'fish' | 'crab' | 'squid' | 'skeleton' | 'sponge';

/** One `Thing` a tile, top row first. A tile is named by its index here. */
export type Board = Uint8Array;

export function tileAt(column: number, row: number): number {
  return row * COLUMNS + column;
}

/** The tile at a place, or the nearest one if the place is off the board. */
export function nearestTile(column: number, row: number): number {
  const within = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));
  return tileAt(within(column, COLUMNS), within(row, ROWS));
}

export function columnOf(tile: number): number {
  return tile % COLUMNS;
}

export function rowOf(tile: number): number {
  return Math.floor(tile / COLUMNS);
}

/** A tile outside the board counts as coral. */
export function thingAt(board: Board, tile: number): number {
  return board[tile] ?? Thing.Coral;
}

export function blocksHook(thing: number): boolean {
  return thing === Thing.Coral || thing === Thing.Jellyfish;
}

export function creatureOf(thing: number): Creature | null {
  if (thing >= Thing.Squid) return 'squid';
  if (thing >= Thing.DrySponge) return 'sponge';
  if (thing === Thing.Skeleton) return 'skeleton';
  if (thing === Thing.Crab) return 'crab';
  return thing === Thing.Fish ? 'fish' : null;
}

export function boardOf(rows: readonly string[]): Board {
  return Uint8Array.from(rows.join(''), (symbol) => (symbol === SEAWEED ? Thing.Water : SYMBOLS.indexOf(symbol)));
}

export function rowsOf(board: Board): string[] {
  return Array.from({ length: ROWS }, (_, row) =>
    Array.from(board.subarray(tileAt(0, row), tileAt(0, row + 1)), (thing) => SYMBOLS.charAt(thing)).join(''),
  );
}

export const DEFAULT_LINE = 30;

export const GOAL_KINDS = ['fish', 'crab', 'squid'] as const;
/** A kind of creature that a goal can ask for. */
export type GoalKind = (typeof GOAL_KINDS)[number];

/** How many of each kind are wanted. Kinds that the level does not name are absent. */
export type Goal = Readonly<Partial<Record<GoalKind, number>>>;

/** A level of Hook. It is plain data, so it survives JSON and `postMessage`. */
export interface Level {
  /** A name for programs, which stays the same when the level is renamed or moved. Default: none. */
  readonly id?: string;
  /** The name for players. Default: none. */
  readonly name?: string;
  /** What the level is meant to teach or hide, in a sentence. Default: none. */
  readonly idea?: string;
  /** The length of the fishing line, in tiles. A level's text that gives none gets 30. */
  readonly line: number;
  /** What has to be landed to win. */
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
