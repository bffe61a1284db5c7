import { levels } from '../../levels/index.js';
import type { Creature } from '../../rules/index.js';
import type { Catch, Save } from '../../save.js';

export const KINDS: readonly Creature[] = ['fish', 'crab', 'squid', 'skeleton', 'sponge'];

export type Stock = Record<Creature | 'solved', number>;

/** How many levels are solved, and all that was landed in them. */
export function stockOf(save: Save): Stock {
  const stock = { solved: 0, fish: 0, crab: 0, squid: 0, skeleton: 0, sponge: 0 };
  for (const { id, goal } of levels) {
    if (!save.solved.includes(id)) continue;
    stock.solved++;
    const landed: Catch = save.catches[id] ?? goal;
    for (const kind of KINDS) stock[kind] += landed[kind] ?? 0;
  }
  return stock;
}
