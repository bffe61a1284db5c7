import { afterLanding, creatureOf, isSolved, thingAt, type Creature, type State } from '../rules/index.js';
import {
  BOARD_COST,
  boardFrom,
  FAR,
  hookDistances,
  keyOf,
  movesOf,
  neighboursOf,
  TILES,
  type Resumable,
  type Work,
} from './basics.js';
import { ESTIMATE_COST, leastCasts, stillWanted } from './estimate.js';
import { Haul, possibleEndings, type Ending } from './haul.js';
import { findRoute } from './route.js';

/** A position that has been reached, with the hook at home: reeling in an empty hook is free. */
interface Position {
  state: State;
  casts: number;
  moves: string;
}

/** A cast that may be possible. Most are never tried, so its route is only looked for when its turn comes. */
interface Lead {
  from: Position;
  tile: number;
  ending: Ending;
  /** The fewest casts of any solution that goes this way, once that has been estimated. */
  least?: number;
}

function haulOf(
  { state }: Position,
  tile: number,
  work: Work,
  distances = hookDistances(state.board, state.hook),
): Haul {
  work.done += 2 * BOARD_COST;
  return new Haul(state, tile, distances, work);
}

function countersAfter({ from: { state }, tile, ending }: Lead): State {
  return ending.landed ? afterLanding(state, creatureOf(thingAt(state.board, tile)) as Creature) : state;
}

const identity = (key: string, { line, goal }: State): string =>
  `${key}${line},${goal.fish ?? 0},${goal.crab ?? 0},${goal.squid ?? 0}`;

/** A* over casts. Gives the presses of a shortest solution, or undefined if there is none. The hook starts at home. */
export function* shortestSolution(start: State, work: Work): Resumable<Position | undefined> {
  /** Leads by the fewest casts that a solution through them could have. */
  const queue: (Lead[] | undefined)[] = [];
  const fewest = new Map([[identity(keyOf(start.board), start), 0]]);
  let bound = leastCasts(start);
  if (bound >= FAR) return undefined;

  function* follow(from: Position): Resumable<void> {
    const { board, hook, line } = from.state;
    const distances = hookDistances(board, hook);
    work.done += TILES;
    for (let tile = 0; tile < TILES; tile++) {
      if (!creatureOf(thingAt(board, tile)) || !neighboursOf(tile).some((next) => (distances[next] ?? FAR) < line))
        continue;
      for (const ending of yield* possibleEndings(haulOf(from, tile, work, distances))) {
        const lead = { from, tile, ending };
        (queue[Math.max(bound, from.casts + 1 + stillWanted(countersAfter(lead).goal))] ??= []).push(lead);
      }
    }
  }

  yield* follow({ state: start, casts: 0, moves: '' });
  while (bound < queue.length) {
    if (work.pauseDue) yield;
    // Taking the newest lead first makes the search depth-first among leads that look equally good.
    const lead = queue[bound]?.pop();
    if (!lead) {
      bound++;
      continue;
    }
    const casts = lead.from.casts + 1;
    const counters = countersAfter(lead);
    const key = identity(lead.ending.key, counters);
    work.done += BOARD_COST;
    if ((fewest.get(key) ?? FAR) <= casts) continue;

    const state = { ...counters, board: boardFrom(lead.ending.key) };
    if (lead.least === undefined) work.done += ESTIMATE_COST;
    lead.least ??= casts + leastCasts(state);
    if (lead.least >= FAR) fewest.set(key, 0);
    else if (lead.least > bound) (queue[lead.least] ??= []).push(lead);
    else {
      work.done += TILES;
      const route = yield* findRoute(haulOf(lead.from, lead.tile, work), lead.ending);
      if (!route) continue;
      const position = { state, casts, moves: lead.from.moves + movesOf(route) };
      if (isSolved(state)) return position;
      fewest.set(key, casts);
      yield* follow(position);
    }
  }
  return undefined;
}
