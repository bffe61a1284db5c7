import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { dailyLevel, solve } from '../../src/hook/index.js';
import { streakOf } from '../../src/hook/progress.js';
import { SAVE_KEY, startHook } from '../support/hook-player.js';

const TODAY = '2028-03-01';

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'], now: new Date(2028, 2, 1, 23, 59) }));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function openDaily(save = {}) {
  const stored = new Map([[SAVE_KEY, JSON.stringify({ version: 2, ...save })]]);
  const game = startHook({}, { stored, reducedMotion: true });
  if (save.playing) game.press('MDDDOZ');
  game.press('RO');
  return game;
}

test.each([
  [[], 0],
  [['2028-03-01'], 1],
  [['2028-02-28', '2028-02-29'], 2],
  [['2028-02-26', '2028-02-28', '2028-02-29', '2028-03-01', '2028-03-02'], 3],
  [['2028-02-27', '2028-02-28'], 0],
])('wins on %j are a streak of %i', (dates, streak) => {
  expect(streakOf({ days: Object.fromEntries(dates.map((date) => [date, 3])) }, TODAY)).toBe(streak);
});

test("the day's puzzle is saved beside the level in progress, and counts for its own day after midnight", () => {
  const playing = { level: 'coral-cove', moves: 'DD' };
  const game = openDaily({ playing, days: { '2028-02-29': 9 } });
  expect(game.said.at(-1)).toBe('Daily puzzle. 2028-03-01. Streak 1. Play');
  const { moves, casts } = solve(dailyLevel(TODAY));
  game.press(`O${moves.slice(0, -1)}`);
  expect(game.save()).toMatchObject({ playing, playingDaily: { level: TODAY, moves: moves.slice(0, -1) } });
  vi.setSystemTime(new Date(2028, 2, 2, 0, 1));
  game.press('O');
  game.wait(200);
  game.press('DO');
  expect(game.said.at(-1)).toBe('Daily puzzle. 2028-03-02. Streak 2. Play');
  const { days, solved, playingDaily } = game.save();
  expect([days, solved, playingDaily]).toEqual([{ '2028-02-29': 9, [TODAY]: casts }, [], undefined]);
});

test('a result can be copied once it is won, and tells nothing of the board', async () => {
  const writeText = vi.fn();
  vi.stubGlobal('document', {});
  vi.stubGlobal('navigator', { clipboard: { writeText } });
  openDaily().press('RO');
  const { par } = dailyLevel(TODAY);
  const game = openDaily({ days: { [TODAY]: par + 1, '2028-02-29': 3 } });
  game.press('RO');
  await vi.waitFor(() => expect(game.said.at(-1)).toBe('Copied!'));
  expect(writeText.mock.calls).toEqual([[`Hook 2028-03-01 ★★☆\n🎣 Casts ${par + 1} · Par ${par}\n🔥 Streak 2`]]);
});
