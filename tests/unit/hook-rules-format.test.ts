import { expect, test } from 'vitest';
import { formatLevel, hasSeaweed, LevelError, parseLevel, tileAt } from '../../src/hook/rules/index.js';

const TEXT = 'name: Two caves\nline: 30\ngoal: fish 2\n\n.@...w\n.##.#.\nf#..#f\n';

test('a level is read, filled up with coral, and written back', () => {
  const level = parseLevel(TEXT);
  expect(level).toEqual({
    name: 'Two caves',
    line: 30,
    goal: { fish: 2 },
    rows: ['.@...w##########', '.##.#.##########', 'f#..#f##########', ...Array(9).fill('#'.repeat(16))],
  });
  expect([hasSeaweed(level, tileAt(5, 0)), hasSeaweed(level, tileAt(5, 1))]).toEqual([true, false]);
  expect(formatLevel(level)).toBe(TEXT);
});

test('every header is optional, and values may hold colons', () => {
  expect(parseLevel('@f')).toEqual({ line: 30, goal: {}, rows: expect.any(Array) });
  expect(parseLevel('id: a-1\nidea: Look: up\n\n@')).toMatchObject({ id: 'a-1', idea: 'Look: up' });
});

test('a line break in a name cannot spoil the text', () => {
  expect(parseLevel(formatLevel({ ...parseLevel(TEXT), name: 'Two\r\n@' })).name).toBe('Two @');
});

test.each([
  ['a byte order mark', `\uFEFF${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['trailing spaces', TEXT.replaceAll('\n', ' \t\n')],
  ['extra empty lines', `\n\n${TEXT.replaceAll('\n', '\n\n')}`],
  ['no empty line', TEXT.replace('\n\n', '\n').trim()],
  ['an indent', TEXT.replace(/^/gm, '    ')],
  ['capitals and loose spacing', TEXT.replace('goal: fish 2', 'GOAL :Fish  2, ').replace('name', 'Name')],
])('%s reads like a clean file', (_, text) => {
  expect(parseLevel(text)).toEqual(parseLevel(TEXT));
});

test.each([
  ['', 1, 1, 'no board'],
  ['name: Empty\n\n', 2, 1, 'no board'],
  ['\uFEFF@.x', 1, 3, 'unknown tile "x"'],
  ['name: A\r\n\r\n@.\r\n.F', 4, 2, 'unknown tile "F"'],
  ['@:f', 1, 2, 'unknown tile ":"'],
  ['@.🐟', 1, 3, 'unknown tile U+1F41F'],
  ['@ f', 1, 2, 'a space is not a tile'],
  ['@.\n f', 2, 1, 'a space is not a tile'],
  ['\n..f', 2, 1, 'no home'],
  ['@.@', 1, 3, 'a second home'],
  ['..\n.@', 2, 2, 'must be in the top row'],
  ['@|', 1, 2, 'must hang from'],
  ['@J\n..\n.|', 3, 2, 'must hang from'],
  [`@${'.'.repeat(16)}`, 1, 17, 'at most 16 columns'],
  [`@${'\n.'.repeat(12)}`, 13, 1, 'too many rows'],
  ['.'.repeat(1e6), 1, 1, 'too long for a level'],
  ['lines: 3\n\n@', 1, 1, 'unknown header "lines"'],
  ['line 3\n\n@', 1, 1, 'needs a colon'],
  ['line: 3\nLine: 4\n\n@', 2, 1, 'given twice'],
  ['@f\n\ngoal: fish 1', 3, 1, 'before the board'],
  ['Two caves\ngoal: fish 1\n\n@f', 1, 1, 'unknown tile "T"'],
  ...['0', '-1', '2.5', '1e2', '1000', 'long'].map((line) => [`line: ${line}\n\n@`, 1, 7, `1 to 999, not "${line}"`]),
  ['goal:\n\n@f', 1, 6, 'wants nothing'],
  ['goal: fish 0\n\n@f', 1, 7, 'wants nothing'],
  ['goal: fish\n\n@f', 1, 7, 'reads like'],
  ['goal: fish 1 crab 1\n\n@fc', 1, 7, 'reads like'],
  ['goal: fish 1, sponge 1\n\n@fo', 1, 15, 'not "sponge"'],
  ['goal: fish 1, fish 1\n\n@ff', 1, 15, 'fish twice'],
  ['goal: fish 1,  squid 3\n\n@fs0', 1, 16, 'wants 3 squid, but the board holds 2'],
])('mistake %#: names its place and cause', (text, line, column, reason) => {
  expect(() => parseLevel(text)).toThrow(LevelError);
  expect(() => parseLevel(text)).toThrow(`line ${line}, column ${column}: `);
  expect(() => parseLevel(text)).toThrow(
    expect.objectContaining({ line, column, reason: expect.stringContaining(reason) }),
  );
});

test('anything but a string is refused by name', () => {
  expect(() => parseLevel(Buffer.from('@'))).toThrow('as a string, not object');
});
