import { LevelError, trimmedSpan } from './level-error.js';
import type { Level } from './level.js';
import { parseBoard } from './parse-board.js';
import { isHeaderLine, levelFrom, readHeader } from './parse-header.js';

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
