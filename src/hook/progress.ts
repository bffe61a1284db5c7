import { levels } from './levels/index.js';
import type { Catch, Creature } from './rules/index.js';
import type { Save } from './save.js';

const SOLVED_TO_OPEN_THE_LAST = 30;

export type Mark = 'new' | 'solved' | 'playing' | 'locked';

/** How many more levels must be solved before a level opens. */
export function levelsToOpen(save: Save, index: number): number {
  const solved = levels.filter(({ id }) => save.solved.includes(id));
  const level = levels[index];
  if (index < levels.length - 1 || (level && solved.includes(level))) return 0;
  return Math.max(0, SOLVED_TO_OPEN_THE_LAST - solved.length);
}

/** A mark for each level. One that is being played again shows as in progress. */
export function marksOf(save: Save): Mark[] {
  return levels.map(({ id }, index) => {
    if (levelsToOpen(save, index) > 0) return 'locked';
    if (save.playing?.level === id) return 'playing';
    return save.solved.includes(id) ? 'solved' : 'new';
  });
}

/** The save after a level has been won. */
export function withWin(save: Save, id: string, landed: Catch): Save {
  const solved = save.solved.includes(id) ? save.solved : [...save.solved, id];
  const won = { ...save, solved, catches: { ...save.catches, [id]: landed } };
  delete won.playing;
  return won;
}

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
