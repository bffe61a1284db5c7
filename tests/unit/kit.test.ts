import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Ease,
  Events,
  flipBook,
  measureText,
  spawn,
  Switcher,
  Timers,
  Translator,
  Tweens,
  wrapText,
} from '../../src/kit/index.js';

const run = (ticks, runner, look) => Array.from({ length: ticks }, () => (runner.update(), look()));

describe('tweens', () => {
  test.each([
    [{}, [2, 4, 6, 6, 6, 6, 6]],
    [{ delay: 2 }, [0, 0, 2, 4, 6, 6, 6]],
    [{ repeat: 'loop' }, [2, 4, 0, 2, 4, 0, 2]],
    [{ repeat: 'ping-pong' }, [2, 4, 6, 4, 2, 0, 2]],
    [{ reverse: true }, [4, 2, 0, 0, 0, 0, 0]],
    [{ ease: (time) => (time < 0.5 ? 0 : 0.5) }, [0, 3, 6, 6, 6, 6, 6]],
  ])('%j', (options, values) => {
    const [tweens, dot] = [new Tweens(), { x: 0 }];
    tweens.to(dot, { x: 6 }, { ticks: 3, ...options });
    expect(run(7, tweens, () => dot.x)).toEqual(values);
  });

  test('every curve lands exactly on its goal', () => {
    const curves = Object.values(Ease).flatMap((family) =>
      typeof family === 'function' ? family : Object.values(family),
    );
    fc.assert(
      fc.property(fc.constantFrom(...curves), fc.integer({ min: 1, max: 50 }), fc.integer(), (ease, ticks, x) => {
        const [tweens, dot] = [new Tweens(), { x: 0.1 }];
        tweens.to(dot, { x }, { ticks, ease });
        expect(run(ticks, tweens, () => dot.x).at(-1)).toBe(x);
      }),
    );
  });

  test('a chain runs in turn, and a cancel stops all of it', () => {
    const [tweens, dot, ends] = [new Tweens(), { x: 0 }, []];
    const first = tweens.to(dot, { x: 2 }, { ticks: 2, done: () => ends.push('first') });
    first.chain({ x: 8 }, { ticks: 3, done: () => ends.push('second') });
    expect(run(3, tweens, () => dot.x)).toEqual([1, 2, 4]);
    first.cancel();
    expect([run(3, tweens, () => dot.x), ends]).toEqual([[4, 4, 4], ['first']]);
  });

  test('a new tween takes over only the properties that it names', () => {
    const [tweens, dot] = [new Tweens(), { x: 0, y: 0 }];
    tweens.to(dot, { x: 4, y: 4 }, { ticks: 4 });
    tweens.update();
    tweens.to(dot, { x: -1 }, { ticks: 1 });
    expect(run(3, tweens, () => `${dot.x},${dot.y}`)).toEqual(['-1,2', '-1,3', '-1,4']);
  });

  test('bad values are named', () => {
    expect(() => new Tweens().to({ x: 0 }, { z: 1 }, { ticks: 1 })).toThrow('Cannot tween z');
    expect(() => new Tweens().to({ x: 0 }, { x: 1 }, { ticks: NaN })).toThrow("A tween's length");
  });
});

test.each([
  [{}, 'aabbccaabb'],
  [{ repeat: 'once' }, 'aabbcccccc'],
  [{ repeat: 'ping-pong', reverse: true }, 'ccbbaabbcc'],
])('a flip-book with %j shows %s', (options, frames) => {
  expect([...Array(10).keys()].map(flipBook([...'abc'], 2, options)).join('')).toBe(frames);
});

test('timers fire once or again, can be hurried, and can be cancelled', () => {
  const timers = new Timers();
  let log = '';
  const once = timers.after(3, () => (log += 'o'));
  const again = timers.every(2, () => (log += 'a'));
  expect(run(4, timers, () => `${log} ${once.left}`)).toEqual([' 2', 'a 1', 'ao 0', 'aoa 0']);
  timers.update();
  once.fire();
  again.fire();
  expect([log, again.left]).toEqual(['aoaa', 2]);
  again.cancel();
  expect(run(3, timers, () => log).at(-1)).toBe('aoaa');
});

test('a listener that is removed hears no more, even of the event in hand', () => {
  const [events, heard] = [new Events(), []];
  events.on('bite', () => stop());
  const stop = events.on('bite', (size) => heard.push(['removed', size]));
  events.on('bite', (size) => heard.push(['kept', size]));
  events.emit('bite', 3);
  expect(heard).toEqual([['kept', 3]]);
});

test('things spawn from a map by a table', () => {
  expect(spawn(['.f', 'c?'], { f: (x, y) => `fish ${x},${y}`, c: (x, y) => `crab ${x},${y}` })).toEqual([
    'fish 1,0',
    'crab 0,1',
  ]);
});

describe('the switcher', () => {
  const input = (presses = [], repeating = []) => ({
    presses,
    pressed: (button) => presses.includes(button),
    held: (button) => [...presses, ...repeating].includes(button),
    repeated: (button) => [...presses, ...repeating].includes(button),
  });

  test('sends each press to the screen that is current by then, and leaves holds and timers behind', () => {
    const log = [];
    const screen = (name, next) => ({
      enter({ timers, onLeave }) {
        timers.after(2, () => log.push(`${name} timer`));
        onLeave(() => log.push(`${name} left`));
      },
      press: (button) => (log.push(`${name} ${button}`), button === 'menu' && switcher.show(next)),
      enabled: (button) => button !== 'b',
      draw() {},
    });
    const switcher = new Switcher({ play: screen('play', 'pause'), pause: () => screen('pause', 'play') });
    switcher.show('play');
    switcher.update(input(['up', 'b', 'menu', 'down']));
    switcher.update(input([], ['up', 'down']));
    expect(log).toEqual(['play up', 'play menu', 'play left', 'pause down', 'pause down', 'pause timer']);
  });

  test('greys every button while a screen is fetched, and throws if that fails', async () => {
    const screen = { draw() {} };
    const switcher = new Switcher({ far: async () => screen, lost: () => Promise.reject(new Error('offline')) });
    switcher.show('far');
    expect(switcher.enabled('a')).toBe(false);
    await expect.poll(() => switcher.current).toBe('far');
    expect(switcher.enabled('a')).toBe(true);
    switcher.show('lost');
    await new Promise(setImmediate);
    expect(() => switcher.update(input())).toThrow('offline');
    expect(() => switcher.show('nowhere')).toThrow('nowhere');
  });
});

test('wrapped text fits, and loses no letter', () => {
  fc.assert(
    fc.property(fc.string({ size: 'medium' }), fc.integer({ min: 8, max: 128 }), (text, width) => {
      const wrapped = wrapText(text, width);
      expect(measureText(wrapped).width).toBeLessThanOrEqual(width);
      expect(wrapped.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    }),
  );
  expect(wrapText('one two three', measureText('one two').width)).toBe('one two\nthree');
});

test.each([
  [['pt-PT'], 'Fase 3'],
  [['ja', 'PT_br', 'en'], 'Fase 3'],
  [['ja'], 'Level 3'],
  [['de'], 'Level 3'],
])('a player of %j reads "%s"', (wanted, text) => {
  const translator = new Translator({ en: { level: 'Level {n}' }, 'pt-BR': { level: 'Fase {n}' }, de: {} });
  translator.choose(wanted);
  expect(translator.text('level', { n: 3 })).toBe(text);
});
