import { describe, expect, test } from 'vitest';
import { applyMove, can, parseLevel, play, startState, stepsOf, tileAt } from '../../src/hook/rules/index.js';

const level = (board, header = '') => parseLevel(`${header}\n\n${board.replaceAll('/', '\n')}`);
const filled = (board) => Array.from({ length: 12 }, (_, row) => (board.split('/')[row] ?? '').padEnd(16, '#'));
const stateAfter = (start, moves) =>
  [...moves].reduce((state, move) => applyMove(state, move).state, startState(start));

test.each([
  ['landed', '@..f', '', 'RRRO', '@...', [0, 0], 30],
  ['stepped back', '@..f', '', 'RRL', '@..f', [1, 0], 30],
  ['out of line', '@..f', 'line: 2', 'RRR', '@..f', [2, 0], 2],
  ['dropped', '@%.f', '', 'RRRO', '@%f.', [1, 0], 30],
  ['a crab costs line', '@%cf', '', 'RRO', '@..f', [0, 0], 25],
  ['five ink', '@......s', '', 'RRRRRRRO', '@..~~~~~', [0, 0], 30],
  ['dropped with 3 ink left', '@%..s', '', 'RRRRO', '@%3~~', [1, 0], 30],
  ['one ink soaked up', '@~.~of', '', 'RRRRO', '@~O..f', [1, 0], 30],
  ['stung', '@J##/.|.f/#|##', '', 'DRRRO', '@J##/.|k./#|##', [1, 1], 30],
  ['both stingers cut', '@J##/.|k./#|#f', '', 'DRRO', '@J##/..../#.#f', [0, 0], 30],
])('worked example: %s', (_, board, header, moves, after, hook, line) => {
  const wanted = board.includes('f') ? 'fish' : 'squid';
  for (const goal of ['', `goal: ${wanted} 1`]) {
    const result = play(level(board, `${header}\n${goal}`), moves);
    expect(result).toMatchObject({ board: filled(after), hook, line, hooked: null });
  }
});

describe('every creature against every obstacle', () => {
  // The second row afterwards: water, the obstacle's tile, the creature's tile.
  const table = {
    f: { '%': '.%f', '~': '.~f', '|': '.|k' },
    c: { '%': '...', '~': '.~c', '|': '.|c' },
    s: { '%': '.%s', '~': '.~s', '|': '.|s' },
    0: { '%': '.%0', '~': '.~0', '|': '.|0' },
    k: { '%': '.%k', '~': '.~k', '|': '...' },
    o: { '%': '.%o', '~': '...', '|': '.|o' },
    O: { '%': '.%O', '~': '.~O', '|': '.|O' },
  };
  const cases = Object.entries(table).flatMap(([creature, row]) =>
    Object.entries(row).map((cell) => [creature, ...cell]),
  );
  test.each(cases)('%s pulled on to %s leaves %s', (creature, obstacle, after) => {
    const result = play(level(`@J/.${obstacle}${creature}`), 'DRRO');
    expect(result.board).toEqual(filled(`@J/${after}`));
    expect(result.hook).toEqual(after === '...' ? [0, 0] : [1, 1]);
  });

  test('a skeleton leaves the stingers above the cut', () => {
    expect(play(level('@J/.|/.|k/.|'), 'DDRRO').board).toEqual(filled('@J/.|/.../..'));
  });
});

describe('the buttons', () => {
  const enabled = (start, moves) => [...'UDLRO'].filter((move) => can(stateAfter(start, moves), move)).join('');

  test.each([
    ['at home', '@./..', '', '', 'DR'],
    ['coral and jellyfish block', '@J/#.', '', '', ''],
    ['the line blocks, but for a step back', '@./..', '', 'RDL', 'RO'],
    ['out of line', '@../...', 'line: 1', 'R', 'LO'],
    ['hooked', '@f./...', '', 'R', 'O'],
    ['the right edge does not wrap', `${'#'.repeat(15)}@/.`, '', '', ''],
    ['the left edge does not wrap', `@${'#'.repeat(14)}./.`, '', 'D', 'UO'],
    ['the floor', `@${'/.'.repeat(11)}`, '', 'D'.repeat(11), 'UO'],
    ['solved', '@f/..', 'goal: fish 1', 'RO', ''],
    ['after a drop', '@%f/#.', '', 'RRO', 'DLRO'],
  ])('%s', (_, board, header, moves, expected) => {
    expect(enabled(level(board, header), moves)).toBe(expected);
  });

  test('an empty reel goes home and disturbs nothing', () => {
    expect(play(level('@%~w'), 'RRRO')).toMatchObject({ board: filled('@%~.'), hook: [0, 0] });
  });

  test('undo takes back a whole reel, even a winning one, and skips idle presses', () => {
    const start = level('@.f', 'goal: fish 1');
    expect(play(start, 'RRO')).toMatchObject({ solved: true, goal: { fish: 0 } });
    expect(play(start, 'RROUUZ')).toEqual({
      board: filled('@.f'),
      hook: [2, 0],
      hooked: 'fish',
      line: 30,
      goal: { fish: 1 },
      solved: false,
    });
  });

  test('undo has no limit', () => {
    expect(play(level('@..'), 'R' + 'RL'.repeat(20_000) + 'Z'.repeat(39_999)).hook).toEqual([2, 0]);
  });

  test('moves may be spaced and in either case, but not unknown', () => {
    expect(play(level('@..'), 'r R\n').hook).toEqual([2, 0]);
    expect(() => play(level('@..'), 'RX')).toThrow('Unknown move "X" at position 2');
  });
});

describe('landing', () => {
  test('counters and the line stop at 0', () => {
    const result = play(level('f@f/#c', 'line: 3\ngoal: fish 1, crab 1'), 'LORO');
    expect(result).toMatchObject({ goal: { fish: 0, crab: 1 }, solved: false });
    expect(play(level('f@c', 'line: 3\ngoal: fish 1'), 'ROL')).toMatchObject({ line: 0, hook: [1, 0] });
  });

  test('a kind that the level does not name gets no counter', () => {
    expect(play(level('f@c', 'goal: fish 1'), 'RO').goal).toEqual({ fish: 1 });
  });

  test('a level without a goal is never solved', () => {
    expect(play(level('@f'), 'ROR')).toMatchObject({ solved: false, hook: [1, 0] });
  });
});

describe('events', () => {
  const stepsOfLast = (start, moves) =>
    stepsOf(stateAfter(start, moves.slice(0, -1)), moves.at(-1)).map(({ events }) =>
      events.map(({ type, tile }) => `${type} ${tile}`).join(', '),
    );

  test.each([
    ['@f', '', 'R', ['moved 1, hooked 1']],
    ['@..', '', 'RRO', ['moved 1', 'moved 0']],
    ['@%c', 'goal: crab 1', 'RRO', ['smashed 1, pulled 1', 'pulled 0, landed 0, solved 0']],
    ['@.1', '', 'RRO', ['inked 2, pulled 1', 'pulled 0, landed 0']],
    ['@~~o', '', 'RRRO', ['soaked 2, pulled 2', 'dropped 2, moved 1']],
    ['@J/.|f', '', 'DRRO', ['stung 18, dropped 18, moved 17']],
    ['@J/.|k/#|', '', 'DRRO', ['cut 17, cut 33, pulled 17', 'pulled 16', 'pulled 0, landed 0']],
  ])('%s %s %s', (board, header, moves, expected) => {
    expect(stepsOfLast(level(board, header), moves)).toEqual(expected);
  });

  test('say which creature came from where', () => {
    expect(applyMove(stateAfter(level('@/f'), 'D'), 'O').events).toEqual([
      { type: 'pulled', tile: 0, from: tileAt(0, 1), creature: 'fish' },
      { type: 'landed', tile: 0, creature: 'fish' },
    ]);
  });
});
