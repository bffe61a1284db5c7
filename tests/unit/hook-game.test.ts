import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { hook, LevelError, levels, parseLevel, solve } from '../../src/hook/index.js';
import { LANGUAGES, loadLanguage } from '../../src/hook/strings/index.js';
import { BUTTONS, memoryStorage } from '../../src/kit/index.js';
import { BUTTON_OF, SAVE_KEY, startHook } from '../support/hook-player.js';

const withSave = (text) => new Map([[SAVE_KEY, text]]);
const movesOf = (number) => solve(levels[number - 1]).moves;

test.each(levels.map((level, index) => [index + 1, level.id]))(
  'level %i, %s, is won through the scene',
  (level, id) => {
    const game = startHook({ level });
    game.press(movesOf(level));
    game.wait(200);
    game.picture();
    expect(game.save().solved).toEqual([id]);
  },
);

test('a whole solution pressed within one update loses no press', () => {
  const game = startHook({ level: 2 });
  game.update([...movesOf(2)].map((letter) => BUTTON_OF[letter]));
  expect(game.save().solved).toEqual([levels[1].id]);
});

test.each([0, 41, 1.5, NaN])('hook({ level: %s }) is refused', (level) => {
  expect(() => hook({ level })).toThrow('level must be a whole number from 1 to 40');
});

describe("a level of one's own", () => {
  const level = parseLevel('id: coral-cove\ngoal: fish 1\n\n@.f\nk##\nk##\nk##');

  test.each([
    ['', 3],
    ['DO', 2],
    ['DODDO', 2],
    ['DODDODDDO', 1],
    ['DODDODDDOMDO', 3],
    ['DOZZ', 3],
  ])('after "%s" is won with %i stars, and leaves the save alone', (detour, stars) => {
    const text = readFileSync('tests/fixtures/hook-save-v1.json', 'utf8').replace('"fr"', '"en"');
    const game = startHook({ level }, { stored: withSave(text) });
    game.press(`${detour}RRO`);
    game.wait(200);
    expect(game.said.at(-1)).toContain(`Par 1. Stars: ${stars} of 3.`);
    expect([...game.stored]).toEqual([[SAVE_KEY, text]]);
  });

  test('is refused with the cause if it is not a level', () => {
    expect(() => hook({ level: { ...level, rows: ['..f'] } })).toThrow(LevelError);
    expect(() => hook({ level: { ...level, goal: { crab: 1 } } })).toThrow('wants 1 crab, but the board holds 0');
    for (const wrong of [null, {}, '@.f']) expect(() => hook({ level: wrong })).toThrow('or a Level, not');
  });
});

test.each(BUTTONS)('%s skips the clouds, and does nothing else', (button) => {
  const [skipped, watched] = [startHook(), startHook()];
  skipped.wait(1);
  watched.wait(1);
  const clouds = watched.picture();
  skipped.update([button]);
  expect(skipped.picture()).not.toEqual(clouds);
  skipped.wait(600);
  watched.wait(601);
  expect([skipped.said, skipped.picture()]).toEqual([watched.said, watched.picture()]);
});

test('skipping the clouds starts the sound, and watching them does not', () => {
  const audio = vi.fn();
  const game = startHook({}, { audio });
  startHook({}, { audio }).wait(300);
  expect(audio).not.toHaveBeenCalled();
  game.press('O');
  expect(audio).toHaveBeenCalled();
});

test('100,000 random presses throw nothing, and never leave the player stuck', async () => {
  // The presses may choose any language, and no file can arrive in the middle of the loop.
  await Promise.all(Object.keys(LANGUAGES).map(loadLanguage));
  const dice = fc.sample(fc.noBias(fc.nat(1e6)), 100_000);
  const stored = new Map();
  const heard = new Set();
  for (let run = 0; run < 20; run++) {
    const game = startHook(run % 2 ? { level: 2 * run + 2 } : {}, { stored });
    for (const [count, die] of dice.slice(run * 5000, (run + 1) * 5000).entries()) {
      const live = BUTTONS.filter((button) => game.scene.enabled(button));
      if (!live.some((button) => button === 'a' || button === 'b' || button === 'menu')) throw new Error('A dead end');
      game.update([die % 5 ? live[die % live.length] : BUTTONS[die % 7]]);
      if (die % 97 === 0) game.wait(die % 60);
      if (count % 50 === 0 && game.picture().some((colour) => colour > 15)) throw new Error('A stray colour');
    }
    game.said.forEach((text) => heard.add(text));
    game.scene.stop();
  }
  expect([...stored.keys()]).toEqual([SAVE_KEY]);
  expect([...heard].filter((text) => /[{}]|undefined|NaN/.test(text))).toEqual([]);
  expect(heard.size).toBeGreaterThan(200);
});

describe('the save', () => {
  test('of version 1 opens whole', () => {
    const text = readFileSync('tests/fixtures/hook-save-v1.json', 'utf8');
    const game = startHook({}, { stored: withSave(text) });
    expect([game.host.theme, game.host.vibration, game.labels.language]).toEqual([12, false, 'fr']);
    game.press('ZZZ');
    expect(game.save()).toEqual({
      ...JSON.parse(text),
      version: 2,
      best: {},
      days: {},
      playing: { level: 'two-squid', moves: 'DD' },
    });
  });

  test('of version 2 opens whole, with its walks', () => {
    const text = readFileSync('tests/fixtures/hook-save-v2.json', 'utf8');
    const game = startHook({}, { stored: withSave(text) });
    game.press('Z');
    expect(game.save()).toEqual({ ...JSON.parse(text), playing: { level: 'two-squid', moves: 'DDX' } });
  });

  test('keeps the best result of a level', () => {
    const stored = withSave('{"version":2,"solved":["coral-cove","crab-door"],"best":{"coral-cove":9,"crab-door":1}}');
    for (const level of [1, 2]) startHook({ level }, { stored }).press(movesOf(level));
    expect(JSON.parse(stored.get(SAVE_KEY)).best).toEqual({ 'coral-cove': 4, 'crab-door': 1 });
  });

  test('resumes a level exactly, with its undo history', () => {
    const first = startHook({ level: 3 }, { reducedMotion: true });
    const moves = movesOf(3);
    first.press(moves.slice(0, -3));
    const second = startHook({}, { stored: new Map(first.stored) });
    second.press(`ZZ${moves.slice(-5)}`);
    expect(second.save().solved).toEqual([levels[2].id]);
  });

  test('keeps the levels that two tabs solve', () => {
    const stored = new Map();
    const tabs = [1, 2].map((level) => startHook({ level }, { stored }));
    tabs.forEach((tab, index) => tab.press(movesOf(index + 1)));
    expect(tabs[0].save().solved).toEqual([levels[0].id, levels[1].id]);
  });

  test.each(['{"version":1,"solved":["coral', '{"version":1,"solved":7}', '{"version":3,"solved":{}}'])(
    '%s is kept, and the player is told',
    (text) => {
      const [troubled, clean] = [startHook({ level: 1 }, { stored: withSave(text) }), startHook({ level: 1 })];
      for (const game of [troubled, clean]) game.wait(40);
      expect(troubled.picture()).not.toEqual(clean.picture());
      expect(troubled.said.filter((line) => !clean.said.includes(line))).toEqual([expect.stringMatching(/save/i)]);
      troubled.press(movesOf(1));
      expect([...troubled.stored.values()]).toContain(text);
    },
  );

  test('that cannot be written is mentioned, and play goes on', () => {
    const game = startHook({ level: 1 }, { storage: { ...memoryStorage(), persistent: false } });
    game.press('D');
    expect(game.said).toContainEqual(expect.stringMatching(/sav/i));
    expect(game.scene.enabled('b')).toBe(true);
  });

  test('is left alone by a preview', () => {
    const stored = withSave('{"version":1,"settings":{"theme":3}}');
    const game = startHook({ level: 1, save: false }, { stored });
    game.press('DD');
    expect([game.host.theme, game.save()]).toEqual([8, { version: 1, settings: { theme: 3 } }]);
  });
});

test.each([
  [['de-AT'], 'de'],
  [['nl', 'pt'], 'pt-BR'],
  [['nl'], 'en'],
])('a system in %j gets %s', (languages, language) => {
  expect(startHook({}, { languages }).labels.language).toBe(language);
});
