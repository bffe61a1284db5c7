import type { ShotResult, Status } from '../judge.js';

const WORDS: Record<Status, string> = {
  inexact: 'failed the audit',
  different: 'different',
  missing: 'with no golden',
  recorded: 'recorded',
  same: 'the same',
};

/** Such as `11 views: 1 different, 10 the same`. */
export function summaryOf(shots: readonly ShotResult[]): string {
  const counts = Object.entries(WORDS).flatMap(([status, words]) => {
    const count = shots.filter((shot) => shot.status === status).length;
    return count > 0 ? `${count} ${words}` : [];
  });
  return `${shots.length} ${shots.length === 1 ? 'view' : 'views'}${counts.length > 0 ? ': ' : ''}${counts.join(', ')}`;
}
