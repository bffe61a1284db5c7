import { expect, test } from 'vitest';
import { memoryStorage, SaveFile } from '../../src/kit/index.js';

const format = {
  key: 'game',
  version: 3,
  migrations: { 1: ({ score }) => ({ best: score }), 2: ({ best }) => ({ scores: [best] }) },
  parse({ scores = [] }) {
    if (!Array.isArray(scores)) throw new TypeError('scores');
    return { scores };
  },
};
const add = (file, score) => file.change(({ scores }) => ({ scores: [...scores, score] }));

function open(text) {
  const stored = new Map(text === undefined ? [] : [['game', text]]);
  return { stored, file: new SaveFile(memoryStorage(stored), format) };
}

test('an old save is migrated through each version', () => {
  const { stored, file } = open('\uFEFF{"version":1,"score":7}');
  add(file, 8);
  expect([file.problem, stored.get('game')]).toEqual([undefined, '{"version":3,"scores":[7,8]}']);
});

test("two tabs lose none of each other's changes", () => {
  const { stored, file } = open();
  const other = new SaveFile(memoryStorage(stored), format);
  [file, other, file].forEach(add);
  expect(JSON.parse(stored.get('game')).scores).toEqual([0, 1, 2]);
});

test.each(['{"version":3,"sco', '', 'null', '[]', '{"scores":[]}', '{"version":0}', '{"version":3,"scores":1}'])(
  'the damaged save %j is kept aside, as is the next',
  (text) => {
    const { stored, file } = open(text);
    stored.set('game', 'worse');
    add(file, 1);
    expect(file.problem).toBe('damaged');
    expect(Object.fromEntries(stored)).toEqual({
      game: '{"version":3,"scores":[1]}',
      'game:damaged:1': text,
      'game:damaged:2': 'worse',
    });
  },
);

test('a damaged save stays where it is if there is no room for a copy', () => {
  const stored = new Map([['game', 'oops']]);
  const storage = memoryStorage(stored);
  add(new SaveFile({ ...storage, set: (key, value) => key === 'game' && storage.set(key, value) }, format), 1);
  expect(stored.get('game')).toBe('oops');
});

test("a newer version's save is left alone, and progress goes beside it", () => {
  const { stored, file } = open('{"version":4}');
  add(file, 5);
  const reloaded = new SaveFile(memoryStorage(stored), format);
  expect([stored.get('game'), reloaded.problem, reloaded.data]).toEqual(['{"version":4}', 'newer', { scores: [5] }]);
});
