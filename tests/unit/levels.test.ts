import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkLevel, levels, parseLevel, play, solve } from '../../src/hook/index.js';
import { pars } from '../../src/hook/levels/index.js';

const casts = new Map(levels.map((level) => [level, solve(level)]));
const holds = (level, tiles) => tiles.test(level.rows.join(''));

test('every file is in the order once, under the id that it states', () => {
  const files = readdirSync('src/hook/levels').filter((name) => name.endsWith('.txt') && name !== 'order.txt');
  expect(levels.map(({ id }) => `${id}.txt`).sort()).toEqual(files.sort());
  for (const name of files) expect(`${parseLevel(readFileSync(`src/hook/levels/${name}`, 'utf8')).id}.txt`).toBe(name);
  expect(levels.length).toBeGreaterThanOrEqual(40);
});

test.each(levels)('$id has a name and an idea, fills the screen, and is won by its solution', (level) => {
  expect([level.name, level.idea]).toEqual([expect.any(String), expect.any(String)]);
  expect(level.rows.filter((row) => /[^#]/.test(row)).length).toBeGreaterThanOrEqual(10);
  expect(play(level, casts.get(level).moves).solved).toBe(true);
});

test('par is the fewest casts', () => {
  expect(pars).toEqual(levels.map((level) => casts.get(level).casts));
});

test.each(levels.slice(4))('$id is a real puzzle', (level) => {
  expect(checkLevel(level).problems).toEqual([]);
});

test('the lessons come first, then several levels before any sponge', () => {
  expect(levels.slice(0, 4).map(({ id }) => id)).toEqual(['coral-cove', 'crab-door', 'two-squid', 'stingers']);
  expect(levels.findIndex((level) => holds(level, /[oO]/))).toBeGreaterThanOrEqual(9);
});

/** The squid in a 3 × 3 cave with one way in, as a picture of the cave and its walls; else undefined. */
function squidCave({ rows }) {
  for (let y = 1; y < 10; y++) {
    for (let x = 0; x < 14; x++) {
      const cut = [-1, 0, 1, 2, 3].map((row) => `#${rows[y + row] ?? '#'.repeat(16)}#`.slice(x, x + 5));
      const inside = cut
        .slice(1, 4)
        .map((row) => row.slice(1, 4))
        .join('');
      const walls =
        cut[0].slice(1, 4) +
        cut[4].slice(1, 4) +
        cut
          .slice(1, 4)
          .map((row) => row[0] + row[4])
          .join('');
      const squid = inside.replace(/[^s0-4]/g, '').length;
      if (!inside.includes('#') && squid === 2 && walls.replaceAll('#', '').length === 1) return cut.join('/');
    }
  }
  return undefined;
}

test('the sponge arrives with two squid in a 3 × 3 cave, which comes back changed', () => {
  expect(squidCave(levels.find((level) => holds(level, /[oO]/)))).toBeDefined();
  expect(new Set(levels.map(squidCave).filter(Boolean)).size).toBeGreaterThanOrEqual(4);
});

test('at least ten levels need six casts, and each quarter of the game needs more than the last', () => {
  const counts = levels.map((level) => casts.get(level).casts);
  expect(counts.filter((count) => count >= 6).length).toBeGreaterThanOrEqual(10);
  const size = Math.floor(counts.length / 4);
  const quarters = [0, 1, 2, 3].map((n) => counts.slice(n * size, (n + 1) * size).reduce((a, b) => a + b));
  expect(quarters).toEqual(quarters.toSorted((a, b) => a - b));
});
