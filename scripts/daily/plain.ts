import {
  afterLanding,
  blocksHook,
  creatureOf,
  GOAL_KINDS,
  isSolved,
  pull,
  Thing,
  thingAt,
  type State,
} from '../../src/hook/rules/index.js';
import { neighboursOf } from '../../src/hook/solver/basics.js';

// A player who never plans a route: they take any creature, straight there or by the shortest way round the obstacles.
// This is a stronger player than the greedy one of `checkLevel`, who takes only the nearest creature that is wanted.

/** A position with the hook at home, and the routes of the casts that lead to it. */
interface Position {
  readonly state: State;
  readonly routes: readonly (readonly number[])[];
}

const MOST_POSITIONS = 120;

const isClear = (thing: number): boolean => thing === Thing.Water || creatureOf(thing) !== null;
const isOpen = (thing: number): boolean => !blocksHook(thing);

export const positionKey = ({ board, goal }: State): string =>
  Buffer.from(board).toString('latin1') + GOAL_KINDS.map((kind) => goal[kind]).join();

/** A shortest route from each creature to home, over the things that are allowed. `flipped` breaks ties the other way. */
function shortestRoutes(
  { board, hook, line }: State,
  allows: (thing: number) => boolean,
  flipped: boolean,
): number[][] {
  const before = new Array<number | undefined>(board.length);
  const queue = [hook];
  const routes: number[][] = [];
  for (const tile of queue) {
    if (creatureOf(thingAt(board, tile))) {
      const route = [];
      for (let at: number | undefined = tile; at !== undefined; at = before[at]) route.push(at);
      if (route.length - 1 <= line) routes.push(route);
      continue;
    }
    for (const next of flipped ? neighboursOf(tile).toReversed() : neighboursOf(tile)) {
      if (next === hook || before[next] !== undefined || !allows(thingAt(board, next))) continue;
      before[next] = tile;
      queue.push(next);
    }
  }
  return routes;
}

/** Where each plain cast leads. */
export function plainCasts(from: State): { state: State; route: number[] }[] {
  const routes = [isOpen, isClear].flatMap((allows) =>
    [false, true].flatMap((flipped) => shortestRoutes(from, allows, flipped)),
  );
  const distinct = new Map(routes.map((route) => [String.fromCharCode(...route), route]));
  return [...distinct.values()].map((route) => {
    const board = from.board.slice();
    const creature = creatureOf(thingAt(board, route[0] ?? from.hook));
    const landed = route.slice(1).every((to, index) => pull(board, route[index] ?? to, to));
    return { state: { ...(landed && creature ? afterLanding(from, creature) : from), board }, route };
  });
}

/** The positions that plain casts reach in any order. */
export function* plainPlay(start: State): Generator<Position> {
  const seen = new Set([positionKey(start)]);
  const stack: Position[] = [{ state: start, routes: [] }];
  for (let from = stack.pop(); from; from = stack.pop()) {
    for (const { state, route } of plainCasts(from.state)) {
      const key = positionKey(state);
      if (seen.has(key)) continue;
      seen.add(key);
      const position = { state, routes: [...from.routes, route] };
      yield position;
      stack.push(position);
    }
  }
}

/** Whether trying the creatures in some order wins, with no thought for the route, or there are too many orders to tell. */
export function plainPlayMayWin(start: State): boolean {
  let positions = 0;
  for (const { state } of plainPlay(start)) if (isSolved(state) || ++positions > MOST_POSITIONS) return true;
  return false;
}

/** How many creatures cannot simply be landed. */
export function trappedIn(state: State): number {
  const creatures = state.board.filter((thing) => creatureOf(thing)).length;
  return creatures - shortestRoutes(state, isClear, false).length;
}
