import { applyMove, can, hookedCreature, isSolved } from '../../src/hook/rules/index.js';

const keyOf = ({ board, line, goal }) => `${board.join()} ${line} ${Object.values(goal).join()}`;

/** The position after every possible cast, found by pressing every arrow in turn. The hook ends at home. */
export function everyCast(state) {
  if (hookedCreature(state)) return [applyMove(applyMove(state, 'O').state, 'O').state];
  return [...'UDLR'].flatMap((arrow) => {
    const next = can(state, arrow) && applyMove(state, arrow).state;
    return next && next.trail.length > state.trail.length ? everyCast(next) : [];
  });
}

/** Every position that play can reach, nearest first, with its number of casts. */
export function* everyPosition(start) {
  const seen = new Set([keyOf(start)]);
  const queue = [{ state: start, casts: 0 }];
  for (const position of queue) {
    yield position;
    for (const state of everyCast(position.state)) {
      if (seen.size < seen.add(keyOf(state)).size) queue.push({ state, casts: position.casts + 1 });
    }
  }
}

/** The fewest casts, or undefined. It knows only the game's own moves. */
export function bruteForce(start) {
  for (const { state, casts } of everyPosition(start)) if (isSolved(state)) return casts;
  return undefined;
}
