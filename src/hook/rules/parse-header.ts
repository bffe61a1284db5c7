import { LevelError, trimmedSpan, type Span } from './level-error.js';
import { DEFAULT_LINE, isGoalKind, type Goal, type GoalKind, type Level } from './level.js';
import { boardOf, creatureOf } from './tiles.js';

const MAX_LINE = 999;
const KEYS = ['id', 'name', 'idea', 'line', 'goal'] as const;
type Key = (typeof KEYS)[number];

/** Each header's value, as it was written. */
export type Header = Partial<Record<Key, Span>>;

/** A known key counts without its colon too, so that the error can be about the colon. */
export function isHeaderLine({ text }: Span): boolean {
  return /^[a-z][\w -]*:/i.test(text) || KEYS.some((key) => text.toLowerCase().startsWith(key));
}

export function readHeader(lines: readonly Span[]): Header {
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

export function levelFrom({ id, name, idea, line, goal }: Header, rows: readonly string[]): Level {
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
