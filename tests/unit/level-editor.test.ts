import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { formatLevel, levels, parseLevel } from '../../src/hook/index.js';
import { memoryStorage } from '../../src/kit/index.js';
import { Draft, MAX_STEPS } from '../../src/site/studio/levels/draft.js';
import { BLANK_SEA, paint, tilesBetween, withWanted } from '../../src/site/studio/levels/edits.js';
import { Judge } from '../../src/site/studio/levels/judge.js';
import { readLevelFile } from '../../src/site/studio/levels/level-file.js';

const tile = fc.nat(191);
const withLine = (line) => ({ ...BLANK_SEA, line });

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('whatever is painted, the game accepts the level, and a refusal has a reason', () => {
  // A corner of the board, so that the dabs meet.
  const near = fc.tuple(fc.integer({ min: 6, max: 8 }), fc.nat(3)).map(([column, row]) => row * 16 + column);
  const dabs = fc.array(fc.tuple(near, fc.constantFrom(...'.#w@JJ|||%~fckoO01234s')), { size: 'medium' });
  fc.assert(
    fc.property(dabs, (all) => {
      let level = BLANK_SEA;
      for (const [at, symbol] of all) {
        const edit = paint(level, at, symbol);
        level = edit.level;
        expect(parseLevel(formatLevel(level))).toEqual(level);
        if (level.rows.join('')[at] !== symbol) expect(edit.remark).toBeDefined();
      }
    }),
    { numRuns: 12 },
  );
});

test.each([
  ['home moves to the top of the column', '@../...', 18, '@', '..@/...'],
  ['home cannot be painted over', '@../...', 0, '#', '@../...'],
  ['a stinger brings its jellyfish', '@../...', 17, '|', '@J./.|.'],
  ['a stinger with no room is refused', '@#./...', 17, '|', '@#./...'],
  ['stingers go with their jellyfish', '@J./.|./.|.', 1, '#', '@#./.../...'],
])('%s', (_, before, at, symbol, after) => {
  const [from, to] = [before, after].map((board) => parseLevel(board.replaceAll('/', '\n')));
  expect(paint(from, at, symbol)).toEqual({ level: to, remark: expect.any(String) });
});

test('the goal follows the board while it asks for all of a kind', () => {
  const two = paint(paint(BLANK_SEA, 20, 'f').level, 21, 'f').level;
  expect(two.goal).toEqual({ fish: 2 });
  expect(paint(two, 21, 'c').level.goal).toEqual({ fish: 1, crab: 1 });
  expect(paint(withWanted(two, 'fish', 1), 22, 'f').level.goal).toEqual({ fish: 1 });
  expect(paint(withWanted(two, 'fish', 0), 22, 'f').level.goal).toEqual({});
});

test('a stroke between any two tiles has no gap, not even at a corner', () => {
  const distance = (a, b) => Math.abs((a % 16) - (b % 16)) + Math.abs((a >> 4) - (b >> 4));
  fc.assert(
    fc.property(tile, tile, (from, to) => {
      const way = [from, ...tilesBetween(from, to)];
      expect(way.at(-1)).toBe(to);
      expect(way.slice(1).map((each, at) => distance(each, way[at]))).toEqual(Array(distance(from, to)).fill(1));
    }),
  );
});

test('a gesture is one step, and the history outlasts a reload', () => {
  const [storage, stroke] = [memoryStorage(), {}];
  const draft = new Draft(storage);
  for (const line of [1, 2, 3]) draft.edit(withLine(line), stroke);
  draft.edit(levels[5]);
  const again = new Draft(storage);
  expect(again.level).toEqual(levels[5]);
  const lines = ['undo', 'undo', 'undo', 'redo'].map((way) => (again.step(way), again.level.line));
  expect(lines).toEqual([3, 30, 30, 3]);
});

test('two tabs keep each other’s steps, up to the limit', () => {
  const storage = memoryStorage();
  storage.set('pocketcase:level-editor', JSON.stringify({ version: 1, at: 197, steps: Array(198).fill('@') }));
  const tabs = [new Draft(storage), new Draft(storage)];
  for (const line of [1, 2, 3, 4]) tabs[line % 2].edit(withLine(line));
  tabs[1].step('undo');
  expect(tabs[1].level.line).toBe(3);
  expect(JSON.parse(storage.get('pocketcase:level-editor')).steps).toHaveLength(MAX_STEPS);
});

test('a damaged draft is kept aside', () => {
  const [storage, text] = [memoryStorage(), '{"version":1,"at":0,"steps":["no level"]}'];
  storage.set('pocketcase:level-editor', text);
  expect(new Draft(storage)).toMatchObject({ level: BLANK_SEA, wasUnreadable: true });
  expect(storage.get('pocketcase:level-editor:damaged:1')).toBe(text);
});

test('a file reads as people save it, and a bad one is refused with its cause', async () => {
  const level = { ...levels[7], name: 'Риф' };
  const windows = Buffer.from(`\uFEFF${formatLevel(level).replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(await readLevelFile(new Blob([windows]))).toEqual({ level });
  expect(await readLevelFile(new Blob([Buffer.from('name: Récif\n@', 'latin1')]))).toMatchObject({
    level: { name: 'Récif' },
    warning: expect.stringContaining('not in UTF-8'),
  });
  await expect(readLevelFile(new Blob(['@.\n.x']))).rejects.toThrow('line 2, column 2: unknown tile "x"');
  await expect(readLevelFile(new Blob(['\x89PNG\r\n\x1a\n\0\0\0\rIHDR']))).rejects.toThrow('not text');
  await expect(readLevelFile(new Blob(['@'.padEnd(65_537)]))).rejects.toThrow('64 kB');
});

test('a newer board stops the busy worker, and its late answer is not passed on', () => {
  const [workers, heard] = [[], []];
  vi.useFakeTimers();
  vi.stubGlobal('window', globalThis);
  vi.stubGlobal(
    'Worker',
    class {
      postMessage = vi.fn();
      terminate = vi.fn();
      constructor() {
        workers.push(this);
      }
    },
  );
  const judge = new Judge((judgement) => heard.push(judgement));
  for (const level of [levels[0], levels[1], { ...levels[1], name: 'Only the name is new' }]) {
    judge.consider(level);
    vi.runAllTimers();
  }
  workers.forEach((worker, at) => worker.onmessage({ data: `answer ${at}` }));
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
  expect(workers[1].postMessage.mock.calls).toEqual([[levels[1]]]);
  expect(heard).toEqual(['thinking', 'thinking', 'answer 1']);
});
