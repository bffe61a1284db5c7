import { Colour, dither, type GameScreen } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { SURFACE } from '../../draw/metrics.js';
import { createMenu, drawCentred, drawPanel, openMenu, textButton } from '../../ui/index.js';
import type { Attempt } from './attempt.js';
import { canRestart } from './history.js';

const TOP = 38;

type Actions = Record<'resume' | 'restart' | 'hint', () => void>;

export function createPausePanel(game: Game, attempt: Attempt, { resume, restart, hint }: Actions): GameScreen {
  const menu = createMenu(game, {
    items: [
      textButton(game, 'play.resume', resume),
      textButton(game, 'play.restart', restart, () => canRestart(attempt.turn)),
      textButton(game, 'play.hint', hint, () => !attempt.isWon),
      textButton(game, 'play.levels', () => {
        game.goTo('levels');
      }),
    ],
    area: { x: 28, y: TOP + 17, width: 72, height: 56 },
    rowHeight: 14,
    back: resume,
    backArea: { x: 0, y: 0, width: 128, height: TOP },
  });
  return {
    enter(): void {
      openMenu(game, menu, `${game.text('say.play.paused')} ${attempt.title}`);
    },
    enabled: menu.enabled.bind(menu),
    press: menu.press.bind(menu),
    point: menu.point.bind(menu),
    draw(screen): void {
      screen.pattern(dither(8));
      screen.fillRect(0, SURFACE + 2, screen.width, screen.height, Colour.navy);
      screen.pattern();
      drawPanel(screen, 23, TOP, 82, 78);
      drawCentred(screen, attempt.title, 64, TOP + 8, Colour.navy);
      menu.draw(screen);
    },
  };
}
