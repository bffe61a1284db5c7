import { expect, test } from 'vitest';
import { levels, solve } from '../../src/hook/index.js';
import { memoryStorage, Screen } from '../../src/kit/index.js';
import { startHook } from '../support/hook-player.js';

const WARNING = /forgets your save/;

test.each([
  ['the clouds', '', {}],
  ['a pan', 'OO', {}],
  ['the aquarium', 'ODO', {}],
  ['settings', 'ODDO', {}],
  ['about', 'ODDDO', {}],
  ['a paused level', 'DM', { level: 3 }],
])('on a larger screen, %s is the same picture, centred', (_, presses, options) => {
  const [plain, framed] = [startHook(options), startHook(options)];
  const large = new Screen(160, 144);
  for (const game of [plain, framed]) game.press(presses);
  for (const ticks of [15, 60]) {
    for (const game of [plain, framed]) game.wait(ticks);
    framed.scene.draw(large);
    const middle = Uint8Array.from({ length: 128 * 128 }, (_, at) => large.getPixel(16 + (at % 128), 8 + (at >> 7)));
    expect(Buffer.from(middle).equals(plain.picture())).toBe(true);
  }
});

function winFirstLevel(temporary, stored = new Map()) {
  const game = startHook({ level: 1 }, { stored, storage: { ...memoryStorage(stored), temporary } });
  game.press(solve(levels[0]).moves);
  game.wait(300);
  game.press('O');
  game.wait(2);
  return game;
}

test('where saves are temporary, the player is told once, after the first win', () => {
  const game = winFirstLevel(true);
  expect(game.said.at(-1)).toMatch(WARNING);
  const before = game.save();
  game.press('DDZ');
  expect(game.save()).toEqual(before);
  game.press(`${solve(levels[1]).moves}`);
  game.wait(300);
  game.press('OO');
  expect(game.save().solved).toHaveLength(2);
  expect(game.said.filter((text) => WARNING.test(text))).toHaveLength(1);
  expect(winFirstLevel(true, game.stored).said.join()).not.toMatch(WARNING);
});

test('where saves last, nothing is said', () => {
  expect(winFirstLevel(false).said.join()).not.toMatch(WARNING);
});
