import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { levels, parseLevel } from '../../src/hook/index.js';
import { codeIn, editFragment, playFragment } from '../../src/site/shared/level-address.js';
import { decodeLevel, encodeLevel, LinkError, MAX_CODE_LENGTH } from '../../src/site/shared/level-link.js';
import { BLANK_SEA } from '../../src/site/studio/levels/edits.js';

const VERSION_1 = JSON.parse(readFileSync('tests/fixtures/level-links-v1.json', 'utf8'));
const CODE = VERSION_1[0].code;
const DIGITS = [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'];

const anyLevel = fc
  .record({
    tiles: fc.array(fc.constantFrom(...'.#wJ|%~fckoO01234s'), { minLength: 192, maxLength: 192 }),
    home: fc.nat(15),
    line: fc.integer({ min: 1, max: 999 }),
    name: fc.string({ unit: 'binary', maxLength: 60, size: 'max' }),
    wanted: fc.tuple(fc.nat(), fc.nat()),
  })
  .map(({ tiles, home, line, name, wanted }) => {
    tiles = tiles.with(home, '@').with(190, 'f');
    for (const at of tiles.keys()) if (tiles[at] === '|' && !['J', '|'].includes(tiles[at - 16])) tiles[at] = '.';
    const board = tiles.join('');
    const [fish, squid] = [/f/g, /[s0-4]/g].map((kind) => board.match(kind)?.length ?? 0);
    const goal = `fish ${1 + (wanted[0] % fish)}, squid ${wanted[1] % (squid + 1)}`;
    const rows = board.match(/.{16}/g).join('\n');
    return parseLevel(`name: ${name.replace(/[\r\n]/g, '')}\nline: ${line}\ngoal: ${goal}\n${rows}`);
  });

test('any level, with a name in any script, comes back from a code of letters and digits', () => {
  fc.assert(
    fc.property(anyLevel, (level) => {
      const code = encodeLevel(level);
      expect(code).toMatch(/^[0-9A-Za-z]+$/);
      expect(code.length).toBeLessThanOrEqual(MAX_CODE_LENGTH);
      expect(decodeLevel(code)).toEqual(level);
    }),
    { numRuns: 40 },
  );
});

test('a shipped level takes about 100 characters at most, and its link keeps neither id nor idea', () => {
  for (const { name, line, goal, rows, ...rest } of levels) {
    const code = encodeLevel({ name, line, goal, rows, ...rest });
    expect(code.length, name).toBeLessThanOrEqual(100);
    expect(decodeLevel(code)).toEqual({ name, line, goal, rows });
  }
});

test.each(VERSION_1)('the version 1 link $code still opens', ({ code, text }) => {
  expect(decodeLevel(code)).toEqual(parseLevel(text));
});

test('a code that is cut off, or has a character wrong, missing, extra or swapped, is refused', () => {
  const damaged = [...CODE].flatMap((digit, at) => {
    const [before, after] = [CODE.slice(0, at), CODE.slice(at + 1)];
    const swapped = before + after.charAt(0) + digit + after.slice(1);
    const others = DIGITS.filter((_, index) => index % 7 === at % 7);
    return [
      before,
      before + after,
      swapped,
      ...others.flatMap((other) => [before + other + after, before + digit + other + after]),
    ];
  });
  for (const code of damaged) if (code !== CODE) expect(() => decodeLevel(code), code).toThrow(LinkError);
});

test.each([
  ['', 'cut off or mistyped'],
  [CODE.toLowerCase(), 'cut off or mistyped'],
  [`${CODE}%20`, 'cut off or mistyped'],
  [`2${CODE.slice(1)}`, 'newer version'],
  [CODE.repeat(10_000), 'at most 600 characters'],
])('bad code %# is refused with its cause', (code, cause) => {
  expect(() => decodeLevel(code)).toThrow(cause);
});

test('a name has a limit', () => {
  const name = '🐟'.repeat(60);
  expect(decodeLevel(encodeLevel({ ...BLANK_SEA, name })).name).toBe(name);
  expect(() => encodeLevel({ ...BLANK_SEA, name: 'a'.repeat(61) })).toThrow('up to 60 characters');
});

test('a code is found in an address as apps pass it on, and no other address has one', () => {
  for (const hash of [playFragment(CODE), editFragment(CODE), `#level%3D${CODE}`, `#level=${CODE}).`]) {
    expect(decodeLevel(codeIn(hash))).toEqual(decodeLevel(CODE));
  }
  expect(codeIn('#level')).toBe('');
  for (const hash of ['', '#hook', '#about', '#sizes?width=200', '#palettes']) expect(codeIn(hash)).toBeUndefined();
});
