import { LevelError, type Place, type Span } from './level-error.js';
import { COLUMNS, ROWS, SEAWEED, SYMBOLS } from './tiles.js';

/** The board's rows, filled up with coral. A board may be indented, if all its rows are alike. */
export function parseBoard(lines: readonly [Span, ...Span[]]): string[] {
  const indent = Math.min(...lines.map((line) => line.column));
  let home: Place | undefined;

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
