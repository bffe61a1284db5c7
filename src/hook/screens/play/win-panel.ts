import { Colour, Ease, type GameScreen, type MenuItem, type Screen } from '../../../kit/index.js';
import { STAR } from '../../art/icons.js';
import type { Game } from '../../context.js';
import { scatter, sway } from '../../draw/basics.js';
import { sparkleAt } from '../../draw/effects.js';
import { levels } from '../../levels/index.js';
import { levelsToOpen, MOST_STARS, starsFor } from '../../progress.js';
import { createMenu, openMenu, textButton } from '../../ui/menu.js';
import { drawCentred, drawPanel } from '../../ui/widgets.js';
import { copyButton } from '../daily/result.js';
import type { Attempt } from './attempt.js';
import { leaveButton, scoreOf } from './pause-panel.js';

const TOP = 48;
const MENU_BELOW_TOP = 30;
const ROW_HEIGHT = 14;
const CONFETTI = [Colour.yellow, Colour.pink, Colour.green, Colour.white, Colour.orange];

type Actions = Record<'playNext' | 'restart', () => void>;

function drawConfetti(screen: Screen, age: number): void {
  for (let scrap = 0; scrap < 36; scrap++) {
    const seed = scatter(scrap, 7);
    const y = (((age * (2 + (seed & 1))) >> 2) - (seed % 90)) % (screen.height + 8);
    const x = ((scrap * 29) % screen.width) + sway(age + seed, 3);
    screen.fillRect(x, y, 2, 1 + (((age + seed) >> 3) & 1), CONFETTI[scrap % CONFETTI.length] ?? 0);
  }
}

/** The stars that were earned hop and sparkle. The others are dark and still. */
function drawStars(screen: Screen, top: number, earned: number, age: number): void {
  for (let star = 0; star < MOST_STARS; star++) {
    const x = 43 + star * 15;
    const y = top - (star === 1 ? 9 : 6);
    if (star < earned) {
      const hop = age && sway(age + star * 12, 1);
      screen.sprite(STAR[0], x, y + hop);
      screen.sprite(sparkleAt(age + star * 6), x + 9, y + hop - 4);
      continue;
    }
    for (const colour of [Colour.yellow, Colour.white, Colour.orange]) screen.swap(colour, Colour.indigo);
    screen.sprite(STAR[0], x, y);
    screen.resetSwaps();
  }
}

/** What most players want next, which depends on the kind of puzzle. A shared level has nothing after it. */
function onwardButtons(game: Game, playNext: () => void): MenuItem[] {
  const { choice } = game;
  if ('date' in choice) return [copyButton(game, choice.date)];
  if (!('index' in choice)) return [];
  if (choice.index < levels.length - 1) {
    return [textButton(game, 'play.next', playNext, () => levelsToOpen(game.save.data, choice.index + 1) === 0)];
  }
  return [
    textButton(game, 'title.aquarium', () => {
      game.finish();
    }),
  ];
}

export function createWinPanel(game: Game, attempt: Attempt, { playNext, restart }: Actions): GameScreen {
  const items = [...onwardButtons(game, playNext), leaveButton(game)];
  const again = textButton(game, 'play.restart', restart);
  if (items.length === 1) items.unshift(again);
  else items.push(again);
  const area = { x: 22, y: TOP + MENU_BELOW_TOP, width: 84, height: items.length * ROW_HEIGHT };
  const menu = createMenu(game, { items, area, rowHeight: ROW_HEIGHT });
  menu.focus = items.findIndex((item) => item.enabled?.() !== false);
  // With no par there is nothing to measure the win against.
  const stars = (): number => (attempt.par === undefined ? 0 : starsFor(attempt.turn.casts, attempt.par));
  const start = game.tick;
  const board = { top: TOP };
  return {
    enter({ tweens }): void {
      const earned = stars() ? ` ${game.text('say.stars', { count: stars() })}` : '';
      openMenu(game, menu, `${game.text('play.won')} ${scoreOf(game, attempt)}.${earned}`);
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
      drawPanel(screen, 17, top, 94, MENU_BELOW_TOP + area.height + 5);
      drawCentred(screen, game.text('play.won'), 64, top + 10, Colour.navy);
      drawCentred(screen, scoreOf(game, attempt), 64, top + 20, Colour.purple);
      area.y = top + MENU_BELOW_TOP;
      menu.draw(screen);
      if (stars()) drawStars(screen, top, stars(), age);
    },
  };
}
