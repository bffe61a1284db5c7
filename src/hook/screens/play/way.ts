import { blocksHook, creatureOf, hookedCreature, isSolved, Thing, thingAt, type State } from '../../rules/index.js';
import { arrowsAlong, neighboursOf } from '../../solver/basics.js';

/** A step through debris, ink or a stinger costs a little more, so that the clearest of the shortest ways wins. */
const OBSTACLE_COST = 100;
const BEND_COST = 1;

interface Way {
  tiles: number[];
  cost: number;
}

function costOfStep({ board }: State, { tiles }: Way, next: number): number {
  const [before, last = next] = [tiles.at(-2), tiles.at(-1)];
  const bends = before !== undefined && next - last !== last - before;
  return (thingAt(board, next) === Thing.Water ? 0 : OBSTACLE_COST) + (bends ? BEND_COST : 0);
}

/** The tiles of a shortest way from the end of `line` to the target that crosses neither the line nor a creature. */
function wayOn(state: State, line: readonly number[], target: number): number[] | undefined {
  const taken = new Set(line);
  let ways: Way[] = [{ tiles: line.slice(-1), cost: 0 }];
  for (let paidOut = line.length; paidOut <= state.line && ways.length > 0; paidOut++) {
    const reached = new Map<number, Way>();
    for (const way of ways) {
      for (const next of neighboursOf(way.tiles.at(-1) ?? 0)) {
        const thing = thingAt(state.board, next);
        if (taken.has(next) || blocksHook(thing) || (creatureOf(thing) && next !== target)) continue;
        const cost = way.cost + costOfStep(state, way, next);
        if (cost < (reached.get(next)?.cost ?? Infinity)) reached.set(next, { tiles: [...way.tiles, next], cost });
      }
    }
    if (reached.has(target)) return reached.get(target)?.tiles;
    for (const tile of reached.keys()) taken.add(tile);
    ways = [...reached.values()];
  }
  return undefined;
}

/**
 * The arrows that take the hook to a tile by a shortest free way, or none if there is no way. It keeps the line that the
 * player has laid, and takes in only as much of it as it must.
 */
export function arrowsTo(state: State, target: number): string {
  if (hookedCreature(state) || isSolved(state)) return '';
  const line = [...state.trail, state.hook];
  const backTo = (index: number): string => arrowsAlong(line.slice(index).reverse());
  if (line.includes(target)) return backTo(line.indexOf(target));
  for (let last = line.length - 1; last >= 0; last--) {
    const way = wayOn(state, line.slice(0, last + 1), target);
    if (way) return backTo(last) + arrowsAlong(way);
  }
  return '';
}
