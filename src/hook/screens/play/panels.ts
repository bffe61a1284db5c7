import { Colour, dither, Ease, type GameScreen, type Screen } from '../../../kit/index.js';
import { STAR } from '../../art/icons.js';
import type { Game } from '../../context.js';
import { scatter, SURFACE, sway } from '../../draw/basics.js';
import { sparkleAt } from '../../draw/effects.js';
import { levelsToOpen } from '../../progress.js';
import { canPress } from '../../rules/index.js';
import { createMenu, openMenu, textButton } from '../../ui/menu.js';
import { drawCentred, drawPanel } from '../../ui/widgets.js';
import type { Attempt } from './attempt.js';

const PAUSE_TOP = 38;

type Actions = Record<'resume' | 'restart' | 'hint', () => void>;

export function createPausePanel(game: Game, attempt: Attempt, { resume, restart, hint }: Actions): GameScreen {
  const menu = createMenu(game, {
    items: [
      textButton(game, 'play.resume', resume),
      textButton(game, 'play.restart', restart, () => canPress(attempt.turn, 'X')),
      textButton(game, 'play.hint', hint, () => !attempt.isWon),
      textButton(game, 'play.levels', () => {
        game.goTo('levels');
      }),
    ],
    area: { x: 28, y: PAUSE_TOP + 17, width: 72, height: 56 },
    rowHeight: 14,
    back: resume,
    backArea: { x: 0, y: 0, width: 128, height: PAUSE_TOP },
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
      drawPanel(screen, 23, PAUSE_TOP, 82, 78);
      drawCentred(screen, attempt.title, 64, PAUSE_TOP + 8, Colour.navy);
      menu.draw(screen);
    },
  };
}

const WIN_TOP = 56;
const CONFETTI = [Colour.yellow, Colour.pink, Colour.green, Colour.white, Colour.orange];

function drawConfetti(screen: Screen, age: number): void {
  for (let scrap = 0; scrap < 36; scrap++) {
    const seed = scatter(scrap, 7);
    const y = (((age * (2 + (seed & 1))) >> 2) - (seed % 90)) % (screen.height + 8);
    const x = ((scrap * 29) % screen.width) + sway(age + seed, 3);
    screen.fillRect(x, y, 2, 1 + (((age + seed) >> 3) & 1), CONFETTI[scrap % CONFETTI.length] ?? 0);
  }
}

export function createWinPanel(game: Game, playNext: () => void): GameScreen {
  const area = { x: 28, y: WIN_TOP + 19, width: 72, height: 28 };
  const isNextOpen = levelsToOpen(game.save.data, game.level + 1) === 0;
  const menu = createMenu(game, {
    items: [
      textButton(game, 'play.next', playNext, () => isNextOpen),
      textButton(game, 'play.levels', () => {
        game.goTo('levels');
      }),
    ],
    area,
    rowHeight: 14,
  });
  if (!isNextOpen) menu.focus = 1;
  const start = game.tick;
  const board = { top: WIN_TOP };
  return {
    enter({ tweens }): void {
      openMenu(game, menu, game.text('play.won'));
      if (game.reducedMotion) return;
      board.top = 140;
      tweens.to(board, { top: WIN_TOP }, { ticks: 20, ease: Ease.back.out });
    },
    enabled: menu.enabled.bind(menu),
    press: menu.press.bind(menu),
    point: menu.point.bind(menu),
    draw(screen): void {
      const age = game.reducedMotion ? 0 : game.tick - start;
      const top = Math.round(board.top);
      if (age > 0) drawConfetti(screen, age);
      drawPanel(screen, 23, top, 82, 52);
      drawCentred(screen, game.text('play.won'), 64, top + 10, Colour.navy);
      area.y = top + 19;
      menu.draw(screen);
      for (let star = 0; star < 3; star++) {
        const x = 43 + star * 15;
        const y = top - (star === 1 ? 9 : 6) + (age && sway(age + star * 12, 1));
        screen.sprite(STAR[0], x, y);
        screen.sprite(sparkleAt(age + star * 6), x + 9, y - 4);
      }
    },
  };
}
