import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applyMove,
  can,
  canPress,
  columnOf,
  creatureOf,
  formatLevel,
  LevelError,
  parseLevel,
  play,
  press,
  rowOf,
  firstTurn,
  startState,
  Thing,
} from '../../src/hook/rules/index.js';

const textOf = (symbols, length) =>
  fc.string({ unit: fc.constantFrom(...symbols), minLength: length, maxLength: length });

/** Small crowded seas, so that random presses meet everything. */
const levels = fc
  .record({
    rows: fc.array(textOf('......ww#JJ||||%%~~ffckkoO02s', 5), { minLength: 2, maxLength: 12 }),
    home: fc.nat(4),
    line: fc.integer({ min: 1, max: 30 }),
    name: fc.string(),
  })
  .map(({ rows, home, line, name }) => {
    const grid = rows.map((row) => [...row]);
    grid[0][home] = '@';
    grid.forEach((row, y) =>
      row.forEach((symbol, x) => {
        if (symbol === '|' && !['J', '|'].includes(grid[y - 1]?.[x])) row[x] = '.';
      }),
    );
    const board = grid.map((row) => row.join('')).join('\n');
    return parseLevel(`name: ${name}\nline: ${line}\n${board.includes('f') ? 'goal: fish 1' : ''}\n\n${board}`);
  });
const presses = textOf('UDDDLLRRO', 80);

function forEveryMove(check) {
  fc.assert(
    fc.property(levels, presses, (level, moves) => {
      let state = startState(level);
      for (const move of moves) {
        check(state, move);
        state = applyMove(state, move).state;
      }
    }),
  );
}

test('a move leaves its state alone, and does something exactly when it can', () => {
  forEveryMove((before, move) => {
    const snapshot = JSON.stringify(before);
    const { state, events } = applyMove(before, move);
    expect(JSON.stringify(before)).toBe(snapshot);
    expect([state.hook !== before.hook, events.length > 0]).toEqual([can(before, move), can(before, move)]);
  });
});

test('the line is one unbroken path from home, within its length, over nothing solid', () => {
  forEveryMove(({ board, trail, hook, line }) => {
    const path = [...trail, hook];
    const gap = (a, b) => Math.abs(columnOf(a) - columnOf(b)) + Math.abs(rowOf(a) - rowOf(b));
    const passable = [Thing.Home, Thing.Water, Thing.Stinger, Thing.Debris, Thing.Ink];
    expect(board[path[0]]).toBe(Thing.Home);
    expect(new Set(path).size).toBe(path.length);
    expect(trail.length).toBeLessThanOrEqual(line);
    expect(trail.every((tile, index) => gap(tile, path[index + 1]) === 1 && passable.includes(board[tile]))).toBe(true);
  });
});

test('events account for every creature, debris, stinger and drop of ink', () => {
  const census = ({ board }) => ({
    creatures: board.filter(creatureOf).length,
    debris: board.filter((thing) => thing === Thing.Debris).length,
    stingers: board.filter((thing) => thing === Thing.Stinger).length,
    ink: board.filter((thing) => thing === Thing.Ink).length,
  });
  const seen = new Set();
  forEveryMove((before, move) => {
    const { state, events } = applyMove(before, move);
    const count = (type) => events.filter((event) => event.type === type).length;
    const { creatures, debris, stingers, ink } = census(before);
    events.forEach(({ type }) => seen.add(type));
    expect(census(state)).toEqual({
      creatures: creatures - count('landed'),
      debris: debris - count('smashed'),
      stingers: stingers - count('cut'),
      ink: ink + count('inked') - count('soaked'),
    });
  });
  expect([...seen]).toEqual(expect.arrayContaining(['landed', 'dropped', 'inked', 'solved']));
});

test('undo returns to the very turn before the press', () => {
  fc.assert(
    fc.property(levels, presses, (level, moves) => {
      let turn = firstTurn(level);
      for (const move of moves) {
        const next = press(turn, move);
        expect(canPress(turn, move) ? press(next, 'Z') : next).toBe(turn);
        turn = next;
      }
      expect(play(level, moves + 'Z'.repeat(moves.length))).toEqual(play(level, ''));
    }),
  );
});

test('formatLevel round-trips', () => {
  fc.assert(fc.property(levels, (level) => void expect(parseLevel(formatLevel(level))).toEqual(level)));
});

test('a damaged level is either read whole or refused with a LevelError', () => {
  fc.assert(
    fc.property(levels, fc.nat(90), fc.nat(3), fc.string({ maxLength: 2 }), (level, at, removed, added) => {
      const text = formatLevel(level);
      let damaged;
      try {
        damaged = parseLevel(text.slice(0, at) + added + text.slice(at + removed));
      } catch (error) {
        expect(error).toBeInstanceOf(LevelError);
        return;
      }
      expect(play(damaged).board.map((row) => row.length)).toEqual(Array(12).fill(16));
    }),
    { numRuns: 500 },
  );
});
