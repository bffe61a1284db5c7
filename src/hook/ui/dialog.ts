import { Colour, type Menu, type Screen } from '../../kit/index.js';
import { FISH, SKELETON } from '../art/pieces.js';
import type { Game } from '../context.js';
import type { TextKey } from '../strings/index.js';
import { createMenu, openMenu, textButton } from './menu.js';
import { BACK_AREA, drawPanel, Paragraph } from './widgets.js';

const KEYS_TOP = 80;

/** A message, or a question whose first answer is no. */
export class Dialog {
  readonly menu: Menu;
  readonly #words = new Paragraph(100);

  constructor(
    private readonly game: Game,
    private readonly message: TextKey,
    close: () => void,
    agree?: () => void,
  ) {
    const items = agree
      ? [textButton(game, 'dialog.no', close), textButton(game, 'dialog.yes', agree)]
      : [textButton(game, 'dialog.ok', close)];
    const width = items.length * 48;
    const area = { x: 64 - width / 2, y: KEYS_TOP, width, height: 15 };
    this.menu = createMenu(game, {
      items,
      area,
      rowHeight: 15,
      columns: items.length,
      back: close,
      backArea: BACK_AREA,
    });
    openMenu(game, this.menu, game.text(message));
  }

  draw(screen: Screen): void {
    const top = KEYS_TOP - 11 - this.#words.set(this.game.text(this.message)).height;
    drawPanel(screen, 8, top, 112, KEYS_TOP + 21 - top);
    screen.sprite((this.message.endsWith('.done') ? FISH : SKELETON)[0], 59, top - 10);
    this.#words.draw(screen, 64, top + 9, Colour.navy);
    this.menu.draw(screen);
  }
}
