import { button, copyText, type MenuItem } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { dailyLevel } from '../../daily/index.js';
import { MOST_STARS, starsFor, streakOf } from '../../progress.js';

/** How long the button tells how the copying went. */
const ANSWER_TICKS = 120;

/** A day's result to pass round. It says how well the player did, and nothing of the board or the way. */
function resultOf(game: Game, date: string): string {
  const { par } = dailyLevel(date);
  const casts = game.save.data.days[date] ?? 0;
  return [
    `Hook ${date} ${'★'.repeat(starsFor(casts, par)).padEnd(MOST_STARS, '☆')}`,
    `🎣 ${game.text('play.casts', { casts })} · ${game.text('play.par', { par })}`,
    `🔥 ${game.text('daily.streak', { count: streakOf(game.save.data, date) })}`,
  ].join('\n');
}

/** Copies a day's result, once it is won. */
export function copyButton(game: Game, date: string): MenuItem {
  let answer: { key: 'daily.copied' | 'daily.notCopied'; until: number } | undefined;
  return button(
    () => game.text(answer && game.tick < answer.until ? answer.key : 'daily.copy'),
    () => {
      void copyText(resultOf(game, date)).then((copied) => {
        answer = { key: copied ? 'daily.copied' : 'daily.notCopied', until: game.tick + ANSWER_TICKS };
        game.host.announce(game.text(answer.key));
      });
    },
    () => date in game.save.data.days,
  );
}
