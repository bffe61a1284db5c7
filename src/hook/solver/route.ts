import { Thing } from '../rules/index.js';
import { FAR, neighboursOf, type Resumable } from './basics.js';
import { isEnding, type Ending, type Haul, type Stage } from './haul.js';

interface Label {
  /** Undefined once the creature is off the hook. */
  stage: Stage | undefined;
  tile: number;
  length: number;
  /** Which of the watched tiles the route has used, a bit each. */
  used: bigint;
  previous: Label | undefined;
}

function tilesOf(label: Label | undefined): number[] {
  const tiles: number[] = [];
  for (; label; label = label.previous) tiles.unshift(label.tile);
  return tiles;
}

function crosses(label: Label | undefined, tile: number): boolean {
  for (; label; label = label.previous) if (label.tile === tile) return true;
  return false;
}

/** The stage after a step; undefined for the wanted ending, and null for a step that leads away from it. */
function towards(haul: Haul, ending: Ending, stage: Stage, from: number, to: number): Stage | undefined | null {
  const step = haul.step(stage, from, to);
  if (isEnding(step)) return step.key === ending.key ? undefined : null;
  // A cast never changes a tile back, so the ending must show this change too.
  const changed = step.board[from] === stage.board[from] ? to : from;
  return step === stage || ending.key.charCodeAt(changed) !== haul.state.board[changed] ? step : null;
}

/**
 * A shortest route to an ending that uses no watched tile twice. With nothing given to watch, routes avoid all their
 * own tiles but only the first to reach each place goes on: that is quick and sound, but can miss.
 */
function* search(haul: Haul, ending: Ending, watched?: ReadonlyMap<number, bigint>): Resumable<number[] | undefined> {
  const rivals = new Map<Stage | undefined, bigint[][]>();
  const queue: Label[] = [{ stage: haul.first, tile: haul.start, length: 0, used: 0n, previous: undefined }];
  for (const label of queue) {
    const length = label.length + 1;
    for (const tile of neighboursOf(label.tile)) {
      const bit = watched?.get(tile) ?? 0n;
      const fits = label.stage
        ? haul.mayEnter(label.stage, tile, length)
        : length + (haul.distances[tile] ?? FAR) <= haul.state.line;
      if (!fits || (watched ? (label.used & bit) !== 0n : crosses(label, tile))) continue;
      const stage = label.stage && towards(haul, ending, label.stage, label.tile, tile);
      if (stage === null) continue;
      const next = { stage, tile, length, used: label.used | bit, previous: label };
      if (haul.state.board[tile] === Thing.Home) return tilesOf(next);

      if (!rivals.has(stage)) rivals.set(stage, []);
      const earlier = ((rivals.get(stage) ?? [])[tile] ??= []);
      haul.work.done += 8 + earlier.length;
      // An earlier route to this tile is at least as short. If it used no other watched tiles, this route adds nothing.
      if (earlier.some((used) => (used & next.used) === used)) continue;
      earlier.push(next.used);
      queue.push(next);
    }
    if (haul.work.pauseDue) yield;
  }
  return undefined;
}

/** A route from the creature to home that gives the ending and never crosses itself, or proof that there is none. */
export function* findRoute(haul: Haul, ending: Ending): Resumable<number[] | undefined> {
  const quick = yield* search(haul, ending);
  if (quick) return quick;
  // Only tiles that a route has crossed twice are watched. Usually these are in one narrow passage.
  const watched = new Map<number, bigint>();
  for (;;) {
    const route = yield* search(haul, ending, watched);
    const repeated = route?.filter((tile, index) => route.indexOf(tile) < index) ?? [];
    if (repeated.length === 0) return route;
    for (const tile of repeated) if (!watched.has(tile)) watched.set(tile, 1n << BigInt(watched.size));
  }
}
