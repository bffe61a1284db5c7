import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { entryOf } from '../../scripts/daily/entry.js';
import { plainPlayMayWin } from '../../scripts/daily/plain.js';
import { search } from '../../scripts/daily/search.js';
import { blemishesOf, tidyPlaces } from '../../scripts/daily/sites.js';
import { dayNumber } from '../../src/hook/daily/index.js';
import { mirrored, tilesOfPlace } from '../../src/hook/daily/place.js';
import { readPuzzle } from '../../src/hook/daily/puzzle.js';
import { checkLevel, dailyLevel, formatLevel, parseLevel, play, solve } from '../../src/hook/index.js';
import { startState } from '../../src/hook/rules/index.js';

const entries = readFileSync('src/hook/daily/puzzles.txt', 'utf8').trim().split(/\s+/);
const dateOf = (day) => new Date(day * 86_400_000).toISOString().slice(0, 10);
const MONDAY = dayNumber('2026-12-14');
/** Every board that there is: the table, and then its mirror image. */
const days = Array.from({ length: 2 * entries.length }, (_, index) => dailyLevel(dateOf(MONDAY + index)));
const anyDay = fc.integer({ min: dayNumber('0000-01-01'), max: dayNumber('9999-12-31') });

afterEach(() => vi.unstubAllEnvs());

test('no day has another puzzle than it was released with', () => {
  // Saves hold moves and results by date, so a change here spoils them.
  expect(createHash('sha256').update(JSON.stringify(days)).digest('hex')).toBe(
    '98c714de93de5781922bcb22f724a975f1cb64eed3db26d78e632b49a55f9d07',
  );
});

test('a puzzle comes back, even mirrored, only after more than a year', () => {
  const lastSeen = new Map();
  let shortest = Infinity;
  for (let day = MONDAY - 1000; day < MONDAY + 1000; day++) {
    // Seaweed and the boat's place do not make a puzzle new.
    const rows = dailyLevel(dateOf(day)).rows.map((row) => row.replace(/[w@]/g, '.'));
    const [board] = [rows.join(), rows.map(mirrored).join()].sort();
    shortest = Math.min(shortest, day - (lastSeen.get(board) ?? -Infinity));
    lastSeen.set(board, day);
  }
  expect(shortest).toBe(entries.length);
  expect(shortest).toBeGreaterThanOrEqual(371);
});

test('every puzzle reads back from its text, and has a par of three or more', () => {
  for (const { par, ...level } of days) {
    expect(parseLevel(formatLevel(level))).toEqual(level);
    expect(par).toBeGreaterThanOrEqual(3);
  }
  expect(entries.map(readPuzzle).map(entryOf)).toEqual(entries);
});

test('no place has a blemish', () => {
  expect(entries.flatMap((entry) => blemishesOf(tilesOfPlace(readPuzzle(entry).place)))).toEqual([]);
});

test.each([
  ['a crumb of rock', ['....', '.##.']],
  ['a sealed pocket', ['....', '.####', '.#..#', '.#..#', '.####']],
  ['a one-tile hole', ['....', '.#.#', '.###']],
  ['rocks that touch only by a corner', ['....', '.##', '.##', '...##', '...##']],
])('%s is a blemish', (name, rows) => {
  const tiles = [
    ...rows
      .map((row) => row.padEnd(16, '.'))
      .join('')
      .padEnd(16 * 12, '.'),
  ];
  expect(blemishesOf(tiles)).toContainEqual(expect.stringContaining(name));
});

test('weekends take more casts than the start of the week', () => {
  const castsOn = (weekday) => days.reduce((sum, { par }, index) => sum + (index % 7 === weekday ? par : 0), 0);
  expect(entries.length % 7).toBe(0);
  expect(castsOn(0)).toBeLessThan(castsOn(3));
  expect(castsOn(3)).toBeLessThan(castsOn(6));
});

// DAILY_ALL=1 checks the mirror images too.
const checked = process.env.DAILY_ALL ? days : days.slice(0, entries.length);

test('each is a real puzzle, which is solved in par with little work and not without thought', () => {
  for (const level of checked) {
    expect(checkLevel(level).problems, level.id).toEqual([]);
    const solution = solve(level, { budget: 500_000 });
    expect(solution, level.id).toMatchObject({ status: 'solved', casts: level.par });
    expect(play(level, solution.moves).solved, level.id).toBe(true);
    expect(plainPlayMayWin(startState(level)), level.id).toBe(false);
  }
});

test('the search still finds a puzzle of the table from its seed', () => {
  expect(entries).toContain(entryOf(search(2, tidyPlaces())));
});

test('any date has a number and a puzzle', () => {
  expect(['1970-01-01', '1969-12-31', '2000-02-29', '0001-01-01'].map(dayNumber)).toEqual([0, -1, 11_016, -719_162]);
  const property = fc.property(anyDay, (day) => {
    const date = dateOf(day);
    const same = days.at((day - MONDAY) % days.length);
    expect(dayNumber(date)).toBe(day);
    expect(dailyLevel(date)).toEqual({ ...same, id: `daily-${date}` });
  });
  fc.assert(property, { seed: 1 });
});

test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Asia/Kathmandu'])('%s has the same puzzle', (zone) => {
  vi.stubEnv('TZ', zone);
  expect(new Date(2026, 11, 14).getTimezoneOffset()).not.toBe(0);
  expect([dayNumber('2026-12-14'), dailyLevel('2026-12-14')]).toEqual([20_801, days[0]]);
});

test.each([
  ['2026-02-30', 'no day 30'],
  ['2100-02-29', 'no day 29'],
  ['2026-01-00', 'no day 0'],
  ['2026-13-01', 'no month 13'],
  ['2026-00-10', 'no month 0'],
  ...['20261220', ' 2026-12-20', '2026-12-20\n', '2026-1-2', '2026-12-20T00:00', ''].map((text) => [
    text,
    'YYYY-MM-DD',
  ]),
  [undefined, 'undefined'],
  [new Date(0), 'object'],
])('%j is refused', (date, cause) => {
  for (const read of [dailyLevel, dayNumber]) {
    expect(() => read(date)).toThrow(RangeError);
    expect(() => read(date)).toThrow(cause);
  }
});
