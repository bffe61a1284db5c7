import { Colour, Ease, type GameScreen, type Screen } from '../../../kit/index.js';
import { STAR } from '../../art/icons.js';
import type { Game } from '../../context.js';
import { sparkleAt } from '../../draw/effects.js';
import { scatter, sway } from '../../draw/scatter.js';
import { levelsToOpen } from '../levels/progress.js';
import { createMenu, drawCentred, drawPanel, openMenu, textButton } from '../../ui/index.js';

const TOP = 56;
const CONFETTI = [Colour.yellow, Colour.pink, Colour.green, Colour.white, Colour.orange];

function drawConfetti(screen: Screen, age: number): void {
  for (let piece = 0; piece < 36; piece++) {
    const seed = scatter(piece, 7);
    const y = (((age * (2 + (seed & 1))) >> 2) - (seed % 90)) % (screen.height + 8);
    const x = ((piece * 29) % screen.width) + sway(age + seed, 3);
    screen.fillRect(x, y, 2, 1 + (((age + seed) >> 3) & 1), CONFETTI[piece % CONFETTI.length] ?? 0);
  }
}

export function createWinPanel(game: Game, playNext: () => void): GameScreen {
  const area = { x: 28, y: TOP + 19, width: 72, height: 28 };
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
  const board = { top: TOP };
  return {
    enter({ tweens }): void {
      openMenu(game, menu, game.text('play.won'));
      if (game.reducedMotion) return;
      board.top = 140;
      tweens.to(board, { top: TOP }, { ticks: 20, ease: Ease.back.out });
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
