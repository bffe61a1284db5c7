import fc from 'fast-check';
import { expect, test } from 'vitest';
import { levels } from '../../src/hook/levels/index.js';
import { canPress, History } from '../../src/hook/rules/index.js';

const turnsHeld = (turn) => (turn ? 1 + turnsHeld(turn.previous) : 0);
const momentOf = ({ state, move, landed }) => ({ state, move, landed });

test('a long game holds few turns, and undo still passes through every one of them', () => {
  const presses = fc.array(fc.constantFrom(...'UUDDDLLRROXZ'), { minLength: 400, maxLength: 500 });
  fc.assert(
    fc.property(fc.constantFrom(...levels), presses, (level, letters) => {
      const history = new History(level, '');
      const moments = [momentOf(history.turn)];
      for (const letter of letters) {
        if (letter === 'Z' && history.turn.move) {
          history.undo();
          moments.pop();
        } else if (letter !== 'Z' && canPress(history.turn, letter)) {
          history.add(letter);
          moments.push(momentOf(history.turn));
        }
      }
      expect(turnsHeld(history.whole())).toBe(moments.length);
      expect(new History(level, history.moves).moves).toBe(history.moves);
      for (const moment of moments.reverse()) {
        expect(momentOf(history.turn)).toEqual(moment);
        history.undo();
      }
    }),
    { numRuns: 15 },
  );

  const history = new History(levels[0], '');
  for (const letter of 'DU'.repeat(1500)) history.add(letter);
  expect(turnsHeld(history.turn)).toBeLessThanOrEqual(64);
});
