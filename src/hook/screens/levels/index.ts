import { button, Colour, type GameScreen, type MenuSkin } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { drawDeep } from '../../draw/deep.js';
import { levels } from '../../levels/index.js';
import { levelsToOpen, marksOf, type Mark } from '../../progress.js';
import type { Save } from '../../save.js';
import { createMenu, openMenu } from '../../ui/menu.js';
import { BACK_AREA, drawFocusedKey, drawHeading, drawKey, drawOutlined, drawScrollBar } from '../../ui/widgets.js';
import { Card, CARD_AREA, MARKS } from './card.js';

export function createLevelsScreen(game: Game): GameScreen {
  let known: Save | undefined;
  let marks: Mark[] = [];
  let isSolved: boolean[] = [];
  let solved = 0;
  let tally = '';
  let card: Card | undefined;
  let touchedCard = false;

  /** Reads the save again. It can change while this screen is shown, when another tab stores one. */
  function readProgress(): void {
    known = game.save.data;
    marks = marksOf(known);
    isSolved = levels.map(({ id }) => game.save.data.solved.includes(id));
    solved = isSolved.filter(Boolean).length;
    tally = `${solved}/${levels.length}`;
    card = undefined;
  }

  const nameOf = (index: number): string => game.text('levels.level', { number: index + 1 });

  function describe(index: number): string {
    const mark = marks[index] ?? 'new';
    const status = mark === 'new' ? '' : game.text(`say.${mark}`, { count: levelsToOpen(game.save.data, index) });
    return `${nameOf(index)}. ${status}`.trim();
  }

  function makeCard(index: number): Card {
    const lockText = game.text('levels.locked', { count: levelsToOpen(game.save.data, index) });
    return new Card(levels[index] ?? levels[0], nameOf(index), marks[index] ?? 'new', lockText);
  }

  const skin: MenuSkin = {
    item(screen, _item, { x, y, width, height }, focused, index): void {
      const mark = marks[index] ?? 'new';
      const number = String(index + 1);
      if (isSolved[index] || mark === 'locked') {
        screen.swap(Colour.peach, isSolved[index] ? Colour.blue : Colour.lightGrey);
        screen.swap(Colour.brown, Colour.indigo);
      }
      (focused ? drawFocusedKey : drawKey)(screen, x, y, width, height);
      screen.resetSwaps();
      const middle = mark === 'new' ? 11 : 7;
      screen.text(number, x + middle - (screen.textWidth(number) >> 1), y + 4, focused ? Colour.white : Colour.navy);
      if (mark !== 'new') screen.sprite(MARKS[mark], x + 11, y + 2);
    },
    scrollBar: drawScrollBar,
  };

  const menu = createMenu(game, {
    items: levels.map((_, index) =>
      button(
        () => describe(index),
        () => {
          game.play(index);
        },
        () => marks[index] !== 'locked',
      ),
    ),
    area: { x: 9, y: 19, width: 110, height: 56 },
    rowHeight: 14,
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
      openMenu(game, menu, game.text('say.levels', { solved, count: levels.length }));
    },
    enabled: (pressed) => menu.enabled(pressed),
    press(pressed, repeat): void {
      menu.press(pressed, repeat);
    },
    point(pointer): void {
      const onCard = pointer.y >= CARD_AREA.y && pointer.y < CARD_AREA.y + CARD_AREA.height;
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
      screen.sprite(MARKS.solved, 92, 4);
      drawOutlined(screen, tally, 113, 6, Colour.yellow);
      menu.draw(screen);
      (card ??= makeCard(menu.focus)).draw(screen);
    },
  };
}
