import { neighboursOf } from './grid.js';
import { isEnding, type Ending, type Haul, type Stage } from './haul.js';
import type { Resumable } from './work.js';

/**
 * Every way that a cast might end. Routes here may cross themselves, which keeps the search small however open the
 * water is; so the list misses nothing, but `findRoute` has the last word on each.
 */
export function* possibleEndings(haul: Haul): Resumable<Ending[]> {
  const endings = new Map<string, Ending>();
  const reached = new Map<Stage, Set<number>>();
  const queue = [{ stage: haul.first, tile: haul.start, length: 0 }];
  for (const { stage, tile, length } of queue) {
    for (const next of neighboursOf(tile)) {
      if (!haul.mayEnter(stage, next, length + 1)) continue;
      const step = haul.step(stage, tile, next);
      if (isEnding(step)) {
        endings.set(step.key, step);
        continue;
      }
      let tiles = reached.get(step);
      if (!tiles) reached.set(step, (tiles = new Set()));
      if (tiles.has(next)) continue;
      tiles.add(next);
      haul.work.done += 4;
      queue.push({ stage: step, tile: next, length: length + 1 });
    }
    if (haul.work.pauseDue) yield;
  }
  return [...endings.values()];
}
