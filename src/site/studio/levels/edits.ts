// What the editor does to a level. Each edit gives a level that the game accepts, mending it if it has to.
import {
  columnOf,
  COLUMNS,
  creatureOf,
  GOAL_KINDS,
  parseLevel,
  rowOf,
  ROWS,
  startState,
  tileAt,
  type GoalKind,
  type Level,
} from '../../../hook/rules/index.js';

export const BLANK_SEA = parseLevel(
  ['.......@........', ...Array<string>(ROWS - 2).fill('.'.repeat(COLUMNS))].join('\n'),
);

/** A changed level, and what to tell the user if the change was refused or led to another. */
export interface Edit {
  level: Level;
  remark?: string;
}

/** How many of a kind the board holds. */
export function countOf(level: Level, kind: GoalKind): number {
  return startState(level).board.filter((thing) => creatureOf(thing) === kind).length;
}

/** Asks for a number of one kind, as far as the board holds them. A kind that is not wanted is left out of the goal. */
export function withWanted(level: Level, kind: GoalKind, wanted: number): Level {
  const counts = Object.entries({ ...level.goal, [kind]: Math.min(wanted, countOf(level, kind)) });
  return { ...level, goal: Object.fromEntries(counts.filter(([, count]) => count > 0)) };
}

/** A goal that asked for all of a kind goes on doing so. Any other keeps its number, if the board still holds it. */
function withTiles(level: Level, tiles: readonly string[]): Level {
  const rows = level.rows.map((_, row) => tiles.slice(tileAt(0, row), tileAt(0, row + 1)).join(''));
  if (rows.join() === level.rows.join()) return level;
  return GOAL_KINDS.reduce<Level>(
    (next, kind) => {
      const wanted = level.goal[kind] ?? 0;
      return withWanted(next, kind, wanted === countOf(level, kind) ? Infinity : wanted);
    },
    { ...level, rows },
  );
}

const holdsStinger = (symbol: string | undefined): boolean => symbol === 'J' || symbol === '|';

/** Paints one tile with a character of the level format. */
export function paint(level: Level, tile: number, symbol: string): Edit {
  const tiles = Array.from(level.rows.join(''));
  let remark: string | undefined;
  if (symbol === '@') {
    if (rowOf(tile) > 0) remark = 'Home is always in the top row, under the boat.';
    tiles[tiles.indexOf('@')] = '.';
    tiles[columnOf(tile)] = '@';
  } else if (tiles[tile] === '@') {
    return { level, remark: 'That tile is home. Move it with the Home brush first.' };
  } else if (symbol === '|' && !holdsStinger(tiles[tile - COLUMNS])) {
    if (tiles[tile - COLUMNS] !== '.') return { level, remark: 'A stinger needs room for a jellyfish above it.' };
    remark = 'A stinger hangs from a jellyfish, so one was added.';
    tiles[tile - COLUMNS] = 'J';
    tiles[tile] = symbol;
  } else tiles[tile] = symbol;

  for (let at = 0; at < tiles.length; at++) {
    if (tiles[at] !== '|' || holdsStinger(tiles[at - COLUMNS])) continue;
    tiles[at] = '.';
    remark = 'The stingers below had nothing to hang from, so they went too.';
  }
  return { level: withTiles(level, tiles), ...(remark && { remark }) };
}

/**
 * The tiles after `from` on a straight way to `to`. Each shares a side with the one before, so that a tunnel painted in
 * one quick stroke is one that the hook can follow.
 */
export function tilesBetween(from: number, to: number): number[] {
  const [across, down] = [columnOf(to) - columnOf(from), rowOf(to) - rowOf(from)];
  const [columns, rows] = [Math.abs(across), Math.abs(down)];
  const tiles = [];
  for (let [column, row] = [0, 0]; column < columns || row < rows;) {
    if ((column + 0.5) * rows < (row + 0.5) * columns) column++;
    else row++;
    tiles.push(from + tileAt(column * Math.sign(across), row * Math.sign(down)));
  }
  return tiles;
}
