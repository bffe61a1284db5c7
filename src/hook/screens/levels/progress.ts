import { levels } from '../../levels/index.js';
import type { Save } from '../../save.js';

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
