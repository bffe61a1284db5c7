import { button, Colour, type GameScreen, type MenuSkin } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { drawDeep } from '../../draw/deep.js';
import { levels, pars } from '../../levels/index.js';
import { levelsToOpen, marksOf, starsOf, type Mark } from '../../progress.js';
import type { Save } from '../../save.js';
import type { TextKey } from '../../strings/index.js';
import { createMenu, openMenu } from '../../ui/menu.js';
import {
  BACK_AREA,
  drawCentred,
  drawFocusedKey,
  drawHeading,
  drawKey,
  drawOutlined,
  drawScrollBar,
} from '../../ui/widgets.js';
import { Card, drawSmallStars, MARKS } from './card.js';

const CARD_TOP = 65;

export function createLevelsScreen(game: Game): GameScreen {
  let known: Save | undefined;
  let marks: Mark[] = [];
  let stars: number[] = [];
  let card: Card | undefined;
  let touchedCard = false;

  /** Reads the save again. It can change while this screen is shown, when another tab stores one. */
  function readProgress(): void {
    known = game.save.data;
    marks = marksOf(known);
    stars = levels.map((_, index) => starsOf(game.save.data, index));
    card = undefined;
  }

  const levelAt = (index: number): (typeof levels)[number] => levels[index] ?? levels[0];
  const nameOf = (index: number): string => game.text(`name.${levelAt(index).id}` as TextKey);

  function describe(index: number): string {
    const mark = marks[index] ?? 'new';
    const count = stars[index] ?? 0;
    const sentences = [
      `${game.text('levels.level', { number: index + 1 })}. ${nameOf(index)}.`,
      mark !== 'new' && game.text(`say.${mark}`, { count: levelsToOpen(game.save.data, index) }),
      count > 0 && game.text('say.stars', { count }),
    ];
    return sentences.filter(Boolean).join(' ');
  }

  function makeCard(index: number): Card {
    const level = levelAt(index);
    const count = levelsToOpen(game.save.data, index);
    return new Card(game, {
      level,
      name: nameOf(index),
      par: pars[index] ?? 0,
      best: game.save.data.best[level.id],
      lock: count > 0 ? game.text('levels.locked', { count }) : undefined,
    });
  }

  const skin: MenuSkin = {
    item(screen, _item, { x, y, width, height }, focused, index): void {
      const mark = marks[index] ?? 'new';
      const lit = stars[index] ?? 0;
      const number = String(index + 1);
      if (lit > 0) {
        screen.swap(Colour.peach, Colour.navy);
        screen.swap(Colour.white, Colour.navy);
        screen.swap(Colour.brown, Colour.navy);
        if (!focused) screen.swap(Colour.navy, Colour.indigo);
      } else if (mark === 'locked') {
        screen.swap(Colour.peach, Colour.lightGrey);
        screen.swap(Colour.brown, Colour.indigo);
      }
      (focused ? drawFocusedKey : drawKey)(screen, x, y, width - 1, height - 1);
      screen.resetSwaps();
      const ink = focused || lit > 0 ? Colour.white : Colour.navy;
      const sign = mark === 'playing' || mark === 'locked' ? MARKS[mark] : undefined;
      if (lit > 0) {
        drawCentred(screen, number, x + 10, y + 2, ink);
        drawSmallStars(screen, x + 2, y + 8, lit, focused ? Colour.purple : Colour.darkGrey);
        if (sign) screen.sprite(sign, x + 14, y - 1);
        return;
      }
      drawCentred(screen, number, x + (sign ? 6 : 10), y + 4, ink);
      if (sign) screen.sprite(sign, x + 10, y + 2);
    },
    scrollBar: drawScrollBar,
  };

  const menu = createMenu(game, {
    items: levels.map((_, index) =>
      button(
        () => describe(index),
        () => {
          game.play({ index });
        },
        () => marks[index] !== 'locked',
      ),
    ),
    area: { x: 9, y: 19, width: 110, height: 45 },
    rowHeight: 15,
    columns: 5,
    skin,
    focusFirst: true,
    backArea: BACK_AREA,
    back(): void {
      game.goTo('title');
    },
    onAction(action): void {
      if (action === 'move') card = undefined;
    },
  });

  return {
    enter(): void {
      readProgress();
      menu.focus = game.level;
      const solved = stars.filter(Boolean).length;
      openMenu(game, menu, game.text('say.levels', { solved, count: levels.length }));
    },
    enabled: (pressed) => menu.enabled(pressed),
    press(pressed, repeat): void {
      menu.press(pressed, repeat);
    },
    point(pointer): void {
      const onCard = pointer.y >= CARD_TOP;
      if (pointer.pressed) touchedCard = onCard;
      if (!touchedCard) menu.point(pointer);
      else if (pointer.released && onCard) menu.press('a');
    },
    update(): void {
      menu.update();
    },
    draw(screen): void {
      if (known !== game.save.data) readProgress();
      drawDeep(screen, game.reducedMotion ? 0 : game.tick);
      drawHeading(screen, game.text('levels.title'));
      const total = String(stars.reduce((sum, count) => sum + count));
      screen.sprite(MARKS.solved, 100, 4);
      drawOutlined(screen, total, 111 + (screen.textWidth(total) >> 1), 6, Colour.yellow);
      menu.draw(screen);
      (card ??= makeCard(menu.focus)).draw(screen, CARD_TOP);
    },
  };
}
