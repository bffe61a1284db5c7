import { Colour, flipBook, Scroller, type GameScreen, type Screen } from '../../../kit/index.js';
import { CRAB, FISH, JELLYFISH, SKELETON, SQUID } from '../../art/pieces.js';
import type { Game } from '../../context.js';
import { drawDeep } from '../../draw/deep.js';
import { createMenu } from '../../ui/menu.js';
import { BACK_AREA, drawCentred, drawHeading, drawPanel, drawScrollBar, Paragraph } from '../../ui/widgets.js';
import { drawLogo } from '../title/logo.js';

const AREA = { x: 6, y: 19, width: 114, height: 106 };
const MIDDLE = 63;
const LOGO_HEIGHT = 53;
const SCROLL_STEP = 27;

const CREDITS = [
  { key: 'about.idea', name: 'Connor Halford', mascot: FISH },
  { key: 'about.colours', name: 'Lexaloffle', mascot: CRAB },
  { key: 'about.rest', name: 'pocketcase', mascot: SQUID },
  { key: 'about.font', name: 'Fusion Pixel, TakWolf', mascot: SKELETON },
  { key: 'about.translations', name: '', mascot: JELLYFISH },
] as const;

export function createAboutScreen(game: Game): GameScreen {
  const scroller = new Scroller(AREA, 0);
  const cards = CREDITS.map((credit) => ({
    ...credit,
    mascotAt: flipBook(credit.mascot, 32),
    words: new Paragraph(100),
    top: 0,
    height: 0,
  }));
  // This menu has no items. It only handles `b` and taps on the back key.
  const exit = createMenu(game, {
    items: [],
    area: AREA,
    rowHeight: 1,
    backArea: BACK_AREA,
    back(): void {
      game.goTo('title');
    },
  });

  const layOut = (): void => {
    let top = LOGO_HEIGHT;
    for (const card of cards) {
      card.top = top;
      card.height = card.words.set(game.text(card.key)).height + (card.name ? 21 : 12);
      top += card.height + 12;
    }
    scroller.contentHeight = top - 12;
  };
  const drawCards = (screen: Screen, tick: number): void => {
    for (const [index, { top, height, words, name, mascotAt }] of cards.entries()) {
      const y = AREA.y + top - scroller.offset;
      drawPanel(screen, AREA.x, y, AREA.width, height);
      screen.sprite(mascotAt(tick), index & 1 ? 100 : 16, y - 9, index % 2 > 0);
      words.draw(screen, MIDDLE, y + 8, Colour.navy);
      drawCentred(screen, name, MIDDLE, y + 8 + words.height, Colour.red);
    }
  };

  return {
    enter(): void {
      layOut();
      scroller.smooth = !game.reducedMotion;
      scroller.scrollTo(0, false);
      const credits = CREDITS.map(({ key, name }) => `${game.text(key)} ${name}`.trim());
      game.host.announce([game.text('title.about'), ...credits].join('. '));
    },
    enabled: (button) =>
      button === 'up' || button === 'down' ? scroller.canScroll(button === 'up' ? -1 : 1) : exit.enabled(button),
    press(button, repeat): void {
      exit.press(button, repeat);
      if (button === 'b') return;
      scroller.scrollBy(button === 'up' ? -SCROLL_STEP : SCROLL_STEP);
      game.events.emit('cue', 'move');
    },
    point(pointer): void {
      scroller.point(pointer);
      exit.point(pointer);
    },
    update(): void {
      scroller.update();
    },
    draw(screen): void {
      const tick = game.reducedMotion ? 0 : game.tick;
      layOut();
      drawDeep(screen, tick);
      screen.clip(0, AREA.y);
      drawLogo(screen, 8, AREA.y + 2 - scroller.offset, tick);
      drawCards(screen, tick);
      screen.clip();
      drawScrollBar(screen, scroller);
      drawHeading(screen, game.text('title.about'));
    },
  };
}
