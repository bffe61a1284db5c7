import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkLevel, parseLevel, play, solve } from '../../src/hook/index.js';
import { startState } from '../../src/hook/rules/index.js';
import { hookDistances, keyOf, Work } from '../../src/hook/solver/basics.js';
import { Haul, possibleEndings } from '../../src/hook/solver/haul.js';
import { findRoute } from '../../src/hook/solver/route.js';
import { bruteForce, everyCast } from '../support/brute-force.js';
import { finish } from '../support/map-level.js';

const numRuns = Number(process.env.SOLVER_RUNS ?? 300);
const level = (board, goal, line = 30) => parseLevel(`line: ${line}\ngoal: ${goal}\n\n${board.replaceAll('/', '\n')}`);

/** Boards of up to 5 × 4, with a goal that asks for some of what is there. */
const smallLevel = fc
  .record({
    width: fc.integer({ min: 3, max: 5 }),
    height: fc.integer({ min: 2, max: 4 }),
    tiles: fc.array(fc.noBias(fc.constantFrom(...'............##%%~~JJffccks21oO')), { minLength: 20, maxLength: 20 }),
    home: fc.nat(2),
    line: fc.noBias(fc.integer({ min: 4, max: 14 })),
    spare: fc.nat(1),
  })
  .map(({ width, height, tiles, home, line, spare }) => {
    const cells = tiles.slice(0, width * height).with(home, '@');
    cells.forEach((_, i) => {
      if (/[J|]/.test(cells[i - width] ?? '') && /[.#]/.test(cells[i])) cells[i] = '|';
    });
    const count = (pattern) => cells.filter((cell) => pattern.test(cell)).length;
    const goal = Object.entries({ fish: count(/f/) - spare, crab: count(/c/) - spare, squid: count(/[s12]/) });
    const wanted = goal.filter(([, number]) => number > 0).map((entry) => entry.join(' '));
    const rows = cells.join('').match(new RegExp(`.{${width}}`, 'g'));
    return wanted.length > 0 && count(/[fcks12oO]/) <= 5 && level(rows.join('/'), wanted.join(', '), line);
  })
  .filter(Boolean);

test('the solver sees exactly the casts that pressing every arrow finds', () => {
  fc.assert(
    fc.property(smallLevel, (level) => {
      const state = startState(level);
      const found = [...state.board.keys()]
        .filter((tile) => /[fcks12oO]/.test(level.rows.join('')[tile]))
        .flatMap((tile) => {
          const haul = new Haul(state, tile, hookDistances(state.board, state.hook), new Work());
          return finish(possibleEndings(haul)).filter((ending) => finish(findRoute(haul, ending)));
        });
      expect(new Set(found.map(({ key }) => key))).toEqual(new Set(everyCast(state).map(({ board }) => keyOf(board))));
    }),
    { numRuns },
  );
});

test('it agrees with brute force, and its moves win', () => {
  const answers = { solved: 0, unsolvable: 0, indirect: 0 };
  fc.assert(
    fc.property(smallLevel, (level) => {
      const solution = solve(level);
      const casts = bruteForce(startState(level));
      answers[solution.status]++;
      expect(solution.status).toBe(casts === undefined ? 'unsolvable' : 'solved');
      if (casts === undefined) return;
      if (casts > Object.values(level.goal).reduce((a, b) => a + b)) answers.indirect++;
      expect(solution.casts).toBe(casts);
      expect(play(level, solution.moves).solved).toBe(true);
    }),
    { numRuns },
  );
  expect(Math.min(...Object.values(answers))).toBeGreaterThan(10);
});

test('from any position in play, its moves go on to win', () => {
  fc.assert(
    fc.property(smallLevel, fc.string({ unit: fc.constantFrom(...'UDDLRROZ'), size: 'medium' }), (level, after) => {
      const solution = solve(level, { after });
      if (solution.status === 'solved') expect(play(level, after + solution.moves).solved).toBe(true);
    }),
  );
});

test.each([
  ['RR', { status: 'solved', casts: 1, moves: 'O' }],
  ['RRO', { status: 'solved', casts: 0, moves: '' }],
  ['R', { status: 'solved', casts: 1, moves: 'ORRO' }],
])('after %s, it counts the casts that are left', (after, solution) => {
  expect(solve(level('@.f', 'fish 1'), { after })).toEqual(solution);
});

test('it says unknown when the budget runs out, and never unsolvable', () => {
  const open = level(
    `@${'/................'.repeat(5)}/..s....s......s.${'/................'.repeat(3)}/%%%/f.%`,
    'squid 3, fish 1',
  );
  expect(solve({ ...open, goal: { squid: 3 } }, { budget: 10_000 })).toEqual({ status: 'unknown' });
  expect(solve(open, { budget: 10_000 })).toEqual({ status: 'unsolvable' });
  expect(() => solve(open, { budget: NaN })).toThrow('budget');
});

test.each([
  ['@.f', 'fish 1', { greedyWins: true, idle: [] }],
  ['@%f/#c#', 'fish 1', { greedyWins: false, idle: [], problems: [] }],
  ['@%f/#c#/#~#', 'fish 1', { idle: ['ink'] }],
  ['@%f', 'fish 1', { problems: ['it cannot be won'] }],
])('checkLevel on %s', (board, goal, report) => {
  expect(checkLevel(level(board, goal))).toMatchObject(report);
});
