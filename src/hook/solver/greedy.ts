import { afterLanding, creatureOf, GOAL_KINDS, isSolved, thingAt, type State } from '../rules/index.js';
import { boardFrom, FAR, hookDistances, keyOf, neighboursOf, Work } from './basics.js';
import { Haul, isEnding, type Stage } from './haul.js';

/** Positions to try before giving up. Ties between squids' routes multiply quickly in open water. */
const MOST_POSITIONS = 20_000;

/** The positions after reeling in a nearest wanted creature along a shortest path, for every way to break the ties. */
function greedyCasts(state: State): State[] {
  const { board, hook, goal, line } = state;
  const distances = hookDistances(board, hook);
  const distanceTo = (tile: number): number =>
    1 + Math.min(...neighboursOf(tile).map((next) => distances[next] ?? FAR));
  const wanted = [...board.keys()].flatMap((tile) => {
    const kind = GOAL_KINDS.find((each) => each === creatureOf(thingAt(board, tile)));
    return kind && goal[kind] ? [{ tile, kind, distance: distanceTo(tile) }] : [];
  });
  const nearest = Math.min(line, ...wanted.map(({ distance }) => distance));

  const results: State[] = [];
  for (const { tile, kind } of wanted.filter(({ distance }) => distance === nearest)) {
    const haul = new Haul(state, tile, distances, new Work());
    const queue: [Stage, number, number][] = [[haul.first, tile, nearest]];
    for (const [stage, from, distance] of queue) {
      for (const to of neighboursOf(from).filter((next) => distances[next] === distance - 1)) {
        const step = haul.step(stage, from, to);
        if (isEnding(step))
          results.push({ ...(step.landed ? afterLanding(state, kind) : state), board: boardFrom(step.key) });
        else if (!queue.some(([other, at]) => other === step && at === to)) queue.push([step, to, distance - 1]);
      }
    }
  }
  return results;
}

/**
 * Whether always taking the nearest wanted creature by the shortest path can win. Undefined if that is too much to
 * try.
 */
export function greedyWins(start: State): boolean | undefined {
  const seen = new Set<string>();
  const stack = [start];
  for (let state = stack.pop(); state; state = stack.pop()) {
    if (isSolved(state)) return true;
    const key = keyOf(state.board) + JSON.stringify(state.goal);
    if (seen.has(key)) continue;
    if (seen.add(key).size > MOST_POSITIONS) return undefined;
    stack.push(...greedyCasts(state));
  }
  return false;
}
