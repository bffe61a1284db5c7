import { blocksHook, creatureOf, GOAL_KINDS, Thing, thingAt, type Goal, type State } from '../rules/index.js';
import { FAR, neighboursOf, TILES } from './basics.js';

/** What `leastCasts` costs, in units of work. */
export const ESTIMATE_COST = 3 * TILES;

export const stillWanted = (goal: Goal): number => (goal.fish ?? 0) + (goal.crab ?? 0) + (goal.squid ?? 0);

/** The least ink that has to go before enough creatures have a way home that avoids `walls`; FAR if they never do. */
function fewestInks({ board, hook, goal }: State, walls: readonly number[]): number {
  const wanted = { ...goal };
  const seen = new Array<boolean>(TILES).fill(false);
  seen[hook] = true;
  // Each round floods the water that lies behind `inks` blots of ink, and starts the next round from the blots round
  // it.
  for (let inks = 0, frontier = [hook]; frontier.length > 0; inks++) {
    const blots: number[] = [];
    for (const tile of frontier) {
      for (const next of neighboursOf(tile)) {
        const thing = thingAt(board, next);
        if (seen[next] || blocksHook(thing) || walls.includes(thing)) continue;
        seen[next] = true;
        (thing === Thing.Ink ? blots : frontier).push(next);
        const creature = creatureOf(thing);
        const kind = creature && GOAL_KINDS.find((each) => each === creature);
        if (kind && wanted[kind]) wanted[kind]--;
      }
    }
    if (stillWanted(wanted) === 0) return inks;
    frontier = blots;
  }
  return FAR;
}

/**
 * Casts that a position with the hook at home needs at the very least, or FAR if it is plainly lost. Each wanted
 * creature takes one, and so does each sponge, skeleton or unwanted crab that has to clear its way.
 */
export function leastCasts(state: State): number {
  const { board, goal } = state;
  const wanted = stillWanted(goal);
  if (wanted === 0) return 0;
  const has = (thing: number): boolean => board.includes(thing);
  const sponges = board.reduce((count, thing) => count + Number(thing === Thing.DrySponge), 0);
  const fish = board.reduce((count, thing) => count + Number(thing === Thing.Fish), 0);

  const forEver: number[] = [];
  if (!has(Thing.Crab)) forEver.push(Thing.Debris);
  if (!has(Thing.Skeleton) && fish <= (goal.fish ?? 0)) forEver.push(Thing.Stinger);
  const inks = fewestInks(state, forEver);
  if (inks > sponges) return FAR;

  const needs = (...things: number[]): boolean =>
    things.some((thing) => has(thing) && !forEver.includes(thing)) &&
    fewestInks(state, [...forEver, ...things]) > sponges;
  // Without a skeleton to hand, a fish has to be stung first.
  const cutting = needs(Thing.Stinger, Thing.Skeleton) ? (has(Thing.Skeleton) ? 1 : 2) : 0;
  const smashing = !goal.crab && needs(Thing.Debris, Thing.Crab) ? 1 : 0;
  return wanted + inks + cutting + smashing;
}
