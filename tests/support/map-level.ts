import { afterLanding, creatureOf, isSolved, startState } from '../../src/hook/rules/index.js';
import { boardFrom, hookDistances, keyOf, Work } from '../../src/hook/solver/basics.js';
import { Haul, possibleEndings } from '../../src/hook/solver/haul.js';
import { findRoute } from '../../src/hook/solver/route.js';

export function finish(steps) {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

function castsFrom(state) {
  const distances = hookDistances(state.board, state.hook);
  return [...state.board.keys()].flatMap((tile) => {
    const creature = creatureOf(state.board[tile]);
    if (!creature) return [];
    const haul = new Haul(state, tile, distances, new Work());
    return finish(possibleEndings(haul))
      .filter((ending) => finish(findRoute(haul, ending)))
      .map(({ key, landed }) => {
        const after = { ...(landed ? afterLanding(state, creature) : state), board: boardFrom(key) };
        return { creature, tile, landed, before: state, after };
      });
  });
}

/** Every cast from every position that play can reach. Equal positions are one object. */
export function mapLevel(level) {
  const identity = ({ board, line, goal }) => keyOf(board) + JSON.stringify([line, goal]);
  const start = startState(level);
  const known = new Map([[identity(start), start]]);
  const casts = [];
  for (const state of known.values()) {
    for (const cast of isSolved(state) ? [] : castsFrom(state)) {
      const key = identity(cast.after);
      if (!known.has(key)) known.set(key, cast.after);
      casts.push({ ...cast, after: known.get(key) });
    }
  }

  const positions = [...known.values()];
  const winnable = new Set(positions.filter(isSolved));
  for (const state of winnable) for (const { before, after } of casts) if (after === state) winnable.add(before);
  return { start, positions, casts, winnable, opening: casts.filter(({ before }) => before === start) };
}
