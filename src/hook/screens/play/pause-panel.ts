import { Colour, dither, type GameScreen, type MenuItem } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { SURFACE } from '../../draw/basics.js';
import { canPress } from '../../rules/index.js';
import { createMenu, openMenu, textButton } from '../../ui/menu.js';
import { drawCentred, drawPanel } from '../../ui/widgets.js';
import type { Attempt } from './attempt.js';
import { drawSign } from './hint-view.js';

const TOP = 34;

type Actions = Record<'resume' | 'restart' | 'hint', () => void>;

/** The way out of a puzzle, to the screen that offers it. */
export function leaveButton(game: Game): MenuItem {
  const isDaily = 'date' in game.choice;
  return textButton(game, isDaily ? 'play.calendar' : 'play.levels', () => {
    game.goTo(isDaily ? 'daily' : 'levels');
  });
}

/** The casts so far, beside the par if that is known. */
export function scoreOf(game: Game, { turn: { casts }, par }: Attempt): string {
  const made = game.text('play.casts', { casts });
  return par === undefined ? made : `${made}  ${game.text('play.par', { par })}`;
}

export function createPausePanel(game: Game, attempt: Attempt, { resume, restart, hint }: Actions): GameScreen {
  const menu = createMenu(game, {
    items: [
      textButton(game, 'play.resume', resume),
      textButton(game, 'play.restart', restart, () => canPress(attempt.turn, 'X')),
      textButton(game, 'play.hint', hint, () => !attempt.isWon),
      leaveButton(game),
      textButton(game, 'title.settings', () => {
        game.pauseForSettings();
      }),
    ],
    area: { x: 28, y: TOP + 17, width: 72, height: 70 },
    rowHeight: 14,
    back: resume,
    backArea: { x: 0, y: 0, width: 128, height: TOP },
  });
  return {
    enter(): void {
      openMenu(game, menu, `${game.text('say.play.paused')} ${attempt.puzzle.title()}. ${scoreOf(game, attempt)}`);
    },
    enabled: menu.enabled.bind(menu),
    press: menu.press.bind(menu),
    point: menu.point.bind(menu),
    draw(screen): void {
      screen.pattern(dither(8));
      screen.fillRect(0, SURFACE + 2, screen.width, screen.height, Colour.navy);
      screen.pattern();
      drawSign(screen, scoreOf(game, attempt));
      drawPanel(screen, 23, TOP, 82, 92);
      drawCentred(screen, attempt.puzzle.title(), 64, TOP + 8, Colour.navy);
      menu.draw(screen);
    },
  };
}
