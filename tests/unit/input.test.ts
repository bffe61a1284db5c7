import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Buttons, REPEAT_DELAY, REPEAT_INTERVAL } from '../../src/input/buttons.js';
import { GamePointer } from '../../src/input/game-pointer.js';

function setUp() {
  const state = { enabled: true, events: [] };
  const buttons = new Buttons({ enabled: () => state.enabled, changed: (_, down) => state.events.push(down) });
  return { buttons, state };
}

test('each press is seen by exactly one update, whatever the holders do between updates', () => {
  const action = fc.tuple(fc.constantFrom('press', 'release', 'sample'), fc.constantFrom('key', 'finger'));
  fc.assert(
    fc.property(fc.array(action, { maxLength: 40, size: 'max' }), (actions) => {
      const { buttons, state } = setUp();
      const holding = new Set();
      let [made, seen] = [0, 0];
      for (const [what, holder] of [...actions, ...Array(40).fill(['sample'])]) {
        if (what === 'press' && holding.size === 0) made++;
        if (what === 'press') holding.add(holder);
        if (what === 'release') holding.delete(holder);
        buttons[what]('a', holder);
        if (what === 'sample' && buttons.pressed('a')) seen++;
      }
      expect([seen, buttons.held('a')]).toEqual([made, holding.size > 0]);
      expect(state.events).toEqual(Array.from({ length: 2 * made - Math.sign(holding.size) }, (_, at) => at % 2 === 0));
    }),
  );
});

test('a held button repeats after a delay', () => {
  const { buttons } = setUp();
  buttons.press('up', 'key');
  const updates = [...Array(REPEAT_DELAY + REPEAT_INTERVAL + 1).keys()];
  const repeats = updates.filter(() => (buttons.sample(), buttons.repeated('up')));
  expect(repeats).toEqual([0, REPEAT_DELAY, REPEAT_DELAY + REPEAT_INTERVAL]);
});

test('a button greyed while held is not held, and is not pressed again afterwards', () => {
  const { buttons, state } = setUp();
  buttons.press('b', 'key');
  const seen = [true, false, true].map((enabled) => {
    state.enabled = enabled;
    buttons.sample();
    return [buttons.held('b'), buttons.pressed('b')];
  });
  expect(seen).toEqual([
    [true, true],
    [false, false],
    [true, false],
  ]);
});

test('two taps on the game between updates are both seen, each in its place', () => {
  const pointer = new GamePointer();
  for (const x of [3, 9]) {
    pointer.press({ x, y: 0 });
    pointer.release();
  }
  const seen = Array.from({ length: 5 }, () => {
    pointer.sample();
    return [pointer.x, ...['pressed', 'held', 'released'].filter((flag) => pointer[flag])].join(' ');
  });
  expect(seen).toEqual(['3 pressed held', '3 released', '9 pressed held', '9 released', '9']);
});
