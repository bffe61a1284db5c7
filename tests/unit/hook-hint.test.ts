import { expect, it } from 'vitest';
import { levels } from '../../src/hook/levels/index.js';
import { parseLevel, play, replay } from '../../src/hook/rules/index.js';
import { findHint } from '../../src/hook/screens/play/hint.js';
import { solve } from '../../src/hook/solver/solve.js';

function hintAfter(level, moves, budget = undefined) {
  const search = findHint(replay(level, moves), budget);
  for (;;) {
    const step = search.next();
    if (step.done) return step.value;
  }
}

const open = parseLevel('goal: fish 1\n\n@...\n....\n...f');
/** The short way to the fish stings it. */
const trap = parseLevel('goal: fish 1\n\n@J.\n.|f\n...');

it('goes on from the line that is paid out, whichever way it went', () => {
  for (const moves of ['DD', 'RRR', 'RD']) {
    const hint = hintAfter(open, moves);
    expect(moves + hint.moves).toHaveLength(6);
    expect(play(open, moves + hint.moves).solved).toBe(true);
  }
});

it('takes in line that would spoil the cast, and no more', () => {
  expect(hintAfter(trap, 'DR').moves).toBe('LDRRUO');
});

it('says to reel a creature that should be reeled', () => {
  expect(hintAfter(trap, 'DDRRU').moves).toBe('O');
});

it.each([
  ['DRR', 1],
  ['DRRO', 2],
  ['DRROODD', 5],
])('after %s counts %i undos', (moves, undos) => {
  expect(hintAfter(trap, moves)).toEqual({ type: 'lost', undos });
});

it('says so when it does not know', () => {
  expect(hintAfter(levels.at(-1), '', 1)).toEqual({ type: 'unknown' });
});

it.each(levels.map((level) => [level.id, level]))('wins %s in the fewest casts when followed', (_, level) => {
  let moves = '';
  for (let casts = solve(level).casts; casts > 0; casts--) moves += hintAfter(level, moves).moves;
  expect(play(level, moves).solved).toBe(true);
});
