import { daysBefore } from './daily/index.js';
import { levels, pars } from './levels/index.js';
import type { Catch, Creature, Turn } from './rules/index.js';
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

export const MOST_STARS = 3;
/** A win that is no more than this over par still earns two stars. */
const NEAR_PAR = 2;

export function starsFor(casts: number, par: number): number {
  return casts <= par ? MOST_STARS : casts <= par + NEAR_PAR ? 2 : 1;
}

/** The stars of a level's best result. One that was solved before casts were counted has one. */
export function starsOf({ solved, best }: Save, index: number): number {
  const id = levels[index]?.id ?? '';
  return solved.includes(id) ? starsFor(best[id] ?? Infinity, pars[index] ?? 0) : 0;
}

/** Both sets of results, with the fewer casts where each has one. */
function bestOf(ours: Record<string, number>, theirs: Record<string, number>): Record<string, number> {
  const better = Object.entries(theirs).filter(([key, casts]) => !(casts > (ours[key] ?? Infinity)));
  return { ...ours, ...Object.fromEntries(better) };
}

/** The save after a level has been won. */
export function withWin(save: Save, id: string, { landed, casts }: Turn): Save {
  const solved = save.solved.includes(id) ? save.solved : [...save.solved, id];
  const won = { ...save, solved, catches: { ...save.catches, [id]: landed }, best: bestOf(save.best, { [id]: casts }) };
  delete won.playing;
  return won;
}

/** The save after a day's puzzle has been won. */
export function withDailyWin(save: Save, date: string, { casts }: Turn): Save {
  const won = { ...save, days: bestOf(save.days, { [date]: casts }) };
  delete won.playingDaily;
  return won;
}

/** The save after an import. No result of either is lost; the settings and the levels in progress are theirs. */
export function withImport(ours: Save, theirs: Save): Save {
  return {
    ...ours,
    ...theirs,
    solved: [...new Set([...ours.solved, ...theirs.solved])],
    catches: { ...theirs.catches, ...ours.catches },
    best: bestOf(ours.best, theirs.best),
    days: bestOf(ours.days, theirs.days),
  };
}

/** How many days running have been won. Today's puzzle does not break the run while it can still be played. */
export function streakOf({ days }: Save, today: string): number {
  const skipped = today in days ? 0 : 1;
  let streak = 0;
  while (daysBefore(today, skipped + streak) in days) streak++;
  return streak;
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
