import type { Effect } from './events.js';
import { COLUMNS, Thing, thingAt, type Board } from './tiles.js';

/** Only such a creature changes the water that it is pulled through. */
export function leavesInk(creature: number): boolean {
  return creature > Thing.Squid;
}

/**
 * Pulls the creature at `from` on to its neighbour `to`, and says whether it came: if not, it is dropped.
 * A creature pulled on to home leaves the board. Changes `board` in place, so that a search need not allocate.
 */
export function pull(board: Board, from: number, to: number, report?: (effect: Effect, tile: number) => void): boolean {
  let creature = thingAt(board, from);
  const obstacle = thingAt(board, to);

  if (obstacle === Thing.Debris) {
    if (creature !== Thing.Crab) return false;
    report?.('smashed', to);
  } else if (obstacle === Thing.Ink) {
    if (creature !== Thing.DrySponge) return false;
    creature = Thing.FullSponge;
    report?.('soaked', to);
  } else if (obstacle === Thing.Stinger) {
    if (creature === Thing.Fish) {
      board[from] = Thing.Skeleton;
      report?.('stung', from);
    }
    if (creature !== Thing.Skeleton) return false;
    for (let tile = to; board[tile] === Thing.Stinger; tile += COLUMNS) {
      board[tile] = Thing.Water;
      report?.('cut', tile);
    }
  }

  const inks = leavesInk(creature);
  board[from] = inks ? Thing.Ink : Thing.Water;
  if (inks) report?.('inked', from);
  if (obstacle !== Thing.Home) board[to] = inks ? creature - 1 : creature;
  return true;
}
