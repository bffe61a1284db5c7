/** Where something stands in a level's text, counted from 1 as editors do. */
export interface TextPosition {
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
}

/** A piece of a level's text, without the white space around it. */
export interface Span extends TextPosition {
  readonly text: string;
}

function trimmedSpan(text: string, line: number, column: number): Span {
  return { text: text.trim(), line, column: column + text.length - text.trimStart().length };
}

/** A mistake in a level's text. */
export class LevelError extends Error implements TextPosition {
  /** Always `LevelError`. */
  override readonly name = 'LevelError';
  /** The line of the mistake, counted from 1. */
  readonly line: number;
  /** The column of the mistake, counted from 1. */
  readonly column: number;
  /** The message without its place. */
  readonly reason: string;

  /** Makes an error whose message starts with the line and the column. */
  constructor(place: TextPosition, reason: string) {
    super(`line ${place.line}, column ${place.column}: ${reason}`);
    this.line = place.line;
    this.column = place.column;
    this.reason = reason;
  }
}

import {
  boardOf,
  COLUMNS,
  creatureOf,
  DEFAULT_LINE,
  isGoalKind,
  ROWS,
  SEAWEED,
  SYMBOLS,
  type Goal,
  type GoalKind,
  type Level,
} from './level.js';

const MAX_CHARACTERS = 65_536;

/** Reads a level's text. Throws a `LevelError` that names the line and column of a mistake. */
export function parseLevel(text: string): Level {
  if (typeof text !== 'string') throw new TypeError(`parseLevel takes a level's text as a string, not ${typeof text}`);
  if (text.length > MAX_CHARACTERS) {
    throw new LevelError({ line: 1, column: 1 }, `too long for a level: the limit is ${MAX_CHARACTERS} characters`);
  }

  const lines = text
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
    .map((line, index) => trimmedSpan(line, index + 1, 1))
    .filter((line) => line.text !== '');
  const header = readHeader(lines.filter(isHeaderLine));

  const [top, ...lower] = lines.filter((line) => !isHeaderLine(line));
  if (!top) {
    const end = { line: (lines.at(-1)?.line ?? 0) + 1, column: 1 };
    throw new LevelError(end, 'no board: rows of tiles must follow the header');
  }
  const late = lines.find((line) => line.line > top.line && isHeaderLine(line));
  // With no home in it, the first row is more likely stray text, which the board's own errors point at.
  if (late && top.text.includes('@')) throw new LevelError(late, 'headers must come before the board');

  return levelFrom(header, parseBoard([top, ...lower]));
}

export const MAX_LINE = 999;
const KEYS = ['id', 'name', 'idea', 'line', 'goal'] as const;
type Key = (typeof KEYS)[number];

/** Each header's value, as it was written. */
export type Header = Partial<Record<Key, Span>>;

/** A known key counts without its colon too, so that the error can be about the colon. */
function isHeaderLine({ text }: Span): boolean {
  return /^[a-z][\w -]*:/i.test(text) || KEYS.some((key) => text.toLowerCase().startsWith(key));
}

function readHeader(lines: readonly Span[]): Header {
  const header: Header = {};
  for (const span of lines) {
    const colon = span.text.indexOf(':');
    if (colon < 0) throw new LevelError(span, 'a header needs a colon, as in "line: 30"');
    const word = span.text.slice(0, colon).trim();
    const key = KEYS.find((known) => known === word.toLowerCase());
    if (!key) throw new LevelError(span, `unknown header "${word}": the headers are ${KEYS.join(', ')}`);
    if (header[key]) throw new LevelError(span, `"${key}" is given twice`);
    header[key] = trimmedSpan(span.text.slice(colon + 1), span.line, span.column + colon + 1);
  }
  return header;
}

function levelFrom({ id, name, idea, line, goal }: Header, rows: readonly string[]): Level {
  return {
    ...(id?.text && { id: id.text }),
    ...(name?.text && { name: name.text }),
    ...(idea?.text && { idea: idea.text }),
    line: line ? parseLine(line) : DEFAULT_LINE,
    goal: goal ? parseGoal(goal, rows) : {},
    rows,
  };
}

function parseLine(span: Span): number {
  const length = Number(span.text);
  if (/^\d+$/.test(span.text) && length >= 1 && length <= MAX_LINE) return length;
  throw new LevelError(span, `line must be a whole number from 1 to ${MAX_LINE}, not "${span.text}"`);
}

function parseGoal(span: Span, rows: readonly string[]): Goal {
  const creatures = Array.from(boardOf(rows), creatureOf);
  const goal: Partial<Record<GoalKind, number>> = {};

  for (const { 0: text, index } of span.text.matchAll(/[^,\s][^,]*/g)) {
    const part = trimmedSpan(text, span.line, span.column + index);
    const [, word, count] = /^([a-z]+)\s*(\d+)$/i.exec(part.text) ?? [];
    if (!word) throw new LevelError(part, `a goal reads like "fish 2, crab 1", not "${part.text}"`);
    const kind = word.toLowerCase();
    if (!isGoalKind(kind)) throw new LevelError(part, `a goal counts fish, crab or squid, not "${word}"`);
    if (kind in goal) throw new LevelError(part, `the goal names ${kind} twice`);

    const wanted = Number(count);
    const present = creatures.filter((creature) => creature === kind).length;
    if (wanted > present)
      throw new LevelError(part, `the goal wants ${wanted} ${kind}, but the board holds ${present}`);
    goal[kind] = wanted;
  }

  if (!Object.values(goal).some((wanted) => wanted > 0)) {
    throw new LevelError(span, 'the goal wants nothing: name a catch, as in "fish 1", or leave the header out');
  }
  return goal;
}

/** The board's rows, filled up with coral. A board may be indented, if all its rows are alike. */
function parseBoard(lines: readonly [Span, ...Span[]]): string[] {
  const indent = Math.min(...lines.map((line) => line.column));
  let home: TextPosition | undefined;

  lines.forEach(({ text, line, column: start }, row) => {
    if (row >= ROWS) throw new LevelError({ line, column: start }, `too many rows: a board has at most ${ROWS}`);
    if (start > indent) throw new LevelError({ line, column: indent }, unknownTile(' '));

    Array.from(text).forEach((symbol, column) => {
      const place = { line, column: start + column };
      if (symbol !== SEAWEED && !SYMBOLS.includes(symbol)) throw new LevelError(place, unknownTile(symbol));
      if (column >= COLUMNS) throw new LevelError(place, `the row is too long: a board has at most ${COLUMNS} columns`);
      if (symbol === '|' && !['J', '|'].includes(lines[row - 1]?.text[column] ?? '')) {
        throw new LevelError(place, 'a stinger "|" must hang from a jellyfish "J" or another stinger');
      }
      if (symbol !== '@') return;
      if (home) throw new LevelError(place, `a second home "@": the first is in column ${home.column} of the top row`);
      if (row > 0) throw new LevelError(place, 'home "@" must be in the top row');
      home = place;
    });
  });

  if (!home) throw new LevelError(lines[0], 'no home: the top row needs one "@"');
  return Array.from({ length: ROWS }, (_, row) => (lines[row]?.text ?? '').padEnd(COLUMNS, '#'));
}

function unknownTile(symbol: string): string {
  if (/\s/.test(symbol)) return 'a space is not a tile: water is "."';
  const code = (symbol.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  // Invisible and look-alike characters can only be told apart by number.
  const shown = /[!-~]/.test(symbol) ? `"${symbol}"` : `U+${code}`;
  return `unknown tile ${shown}: the tiles are ${Array.from(SYMBOLS + SEAWEED).join(' ')}`;
}

/** The text that `parseLevel` reads back as this level. Coral to the right of and below all else is left out. */
export function formatLevel(level: Level): string {
  const goal = Object.entries(level.goal).map(([kind, wanted]) => `${kind} ${wanted}`);
  const values = { id: level.id, name: level.name, idea: level.idea, line: String(level.line), goal: goal.join(', ') };
  const header = Object.entries(values).flatMap(([key, value]) =>
    value ? `${key}: ${value.replace(/[\r\n]+/g, ' ')}` : [],
  );

  const widths = level.rows.map((row) => row.replace(/#+$/, '').length);
  const width = Math.max(...widths);
  const height = widths.map((used) => used > 0).lastIndexOf(true) + 1;
  const board = level.rows.slice(0, height).map((row) => row.slice(0, width));

  return [...header, '', ...board, ''].join('\n');
}
