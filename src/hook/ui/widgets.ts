import {
  Colour,
  LINE_HEIGHT,
  nineSlice,
  parseSprite,
  parseSprites,
  type MenuSkin,
  type Rect,
  type Screen,
  type Scroller,
  type Sprite,
} from '../../kit/index.js';
import { drawText, isTall, widthOf, wrapLines } from './text.js';

/** One line, with its middle at `x`. */
export function drawCentred(screen: Screen, text: string, x: number, y: number, colour: number): void {
  drawText(screen, text, x - (widthOf(text) >> 1), y, colour);
}

/** One centred line with a dark edge, to be read over scenery. */
export function drawOutlined(screen: Screen, text: string, x: number, y: number, colour: number): void {
  const left = x - (widthOf(text) >> 1);
  for (let side = 0; side < 9; side++) drawText(screen, text, left + (side % 3) - 1, y + side / 3 - 1, Colour.navy);
  drawText(screen, text, left, y, colour);
}

/** Centred lines, wrapped again only when the text changes. */
export class Paragraph {
  height = 0;
  #text = '';
  #lines: string[] = [];

  constructor(private readonly width: number) {}

  set(text: string): this {
    if (text === this.#text) return this;
    this.#lines = wrapLines(text, this.width);
    this.height = this.#lines.length * LINE_HEIGHT;
    this.#text = text;
    return this;
  }

  draw(screen: Screen, x: number, y: number, colour: number): void {
    for (const [line, text] of this.#lines.entries()) {
      drawCentred(screen, text, x, y + line * LINE_HEIGHT, colour);
    }
  }
}

const CORNER = 5;

const [BOARD, KEY, FOCUSED_KEY] = parseSprites(`
  ..1111111.. ..1111111.. ..1111111..
  .199999991. .177777771. .1eeeeeee1.
  19a99999941 17fffffff71 1e8888888e1
  199fffff441 1fffffffff1 18888888881
  19f77777f41 1fffffffff1 18888888881
  19f77777f41 1fffffffff1 18888888881
  19f77777f41 1fffffffff1 18888888881
  199fffff441 1fffffffff1 18888888881
  14444444441 14fffffff41 12888888821
  .144444441. .144444441. .122222221.
  ..1111111.. ..1111111.. ..1111111..
`) as [Sprite, Sprite, Sprite];

type DrawPanel = (screen: Screen, x: number, y: number, width: number, height: number) => void;

/** Makes a function that draws a nine-slice panel at any size. Each size is painted once and kept. */
function stretched(source: Sprite): DrawPanel {
  const sizes = new Map<string, Sprite>();
  return (screen, x, y, width, height) => {
    const size = `${width}x${height}`;
    if (!sizes.has(size)) sizes.set(size, nineSlice(source, CORNER, width, height));
    screen.sprite(sizes.get(size) as Sprite, x, y);
  };
}

/** A white signboard in a wooden frame 4 pixels thick, for navy text. Like the keys, it is at least 10 × 10. */
export const drawPanel = stretched(BOARD);
export const drawKey = stretched(KEY);
export const drawFocusedKey = stretched(FOCUSED_KEY);

/** The corner in which a tap goes back. */
export const BACK_AREA: Rect = { x: 0, y: 0, width: 22, height: 18 };

const ARROW = parseSprite(`
  ..1....
  .11....
  1111111
  .11....
  ..1....
`);

export function drawBackKey(screen: Screen): void {
  drawKey(screen, 2, 2, 15, 14);
  screen.sprite(ARROW, 6, 6);
}

/** Draws the top 18 rows of an underwater screen: the back key, and a sign with room for 74 pixels of text. */
export function drawHeading(screen: Screen, text: string): void {
  const half = (widthOf(text) >> 1) + 8;
  screen.fillRect(68 - half, 0, 1, 2, Colour.peach);
  screen.fillRect(59 + half, 0, 1, 2, Colour.peach);
  drawPanel(screen, 64 - half, 1, half * 2, 16);
  drawCentred(screen, text, 64, 6, Colour.navy);
  drawBackKey(screen);
}

/** Draws a scroll bar that looks like a fishing float on a line, just right of the scroller's area. */
export function drawScrollBar(screen: Screen, { area, offset, maxOffset }: Scroller): void {
  if (maxOffset === 0) return;
  const x = area.x + area.width + 2;
  const y = area.y + Math.round(((area.height - 8) * offset) / maxOffset);
  screen.fillRect(x, area.y, 1, area.height, Colour.indigo);
  screen.fillRect(x, y, 1, 8, Colour.navy);
  screen.fillRect(x - 1, y + 1, 3, 3, Colour.red);
  screen.fillRect(x - 1, y + 4, 3, 3, Colour.peach);
}

const ROOMY_ROW = 14;

/** Draws each item as a key. It suits rows 14 pixels high, and leaves the row's width less 8 for a label. */
export const KEY_MENU_SKIN: MenuSkin = {
  item(screen, item, { x, y, width, height }, focused): void {
    const greyed = item.enabled?.() === false;
    if (greyed) {
      screen.swap(Colour.peach, Colour.lightGrey);
      screen.swap(Colour.brown, Colour.indigo);
      screen.swap(Colour.red, Colour.indigo);
      screen.swap(Colour.pink, Colour.lightGrey);
    }
    // In a low row, tall glyphs would touch the key's rim, so the key grows until it shares its neighbours' outlines.
    const growth = height < ROOMY_ROW && isTall(item.label()) ? 1 : 0;
    (focused ? drawFocusedKey : drawKey)(screen, x + 1, y - growth, width - 2, height - 1 + 2 * growth);
    screen.resetSwaps();
    const ink = focused ? Colour.white : greyed ? Colour.indigo : Colour.navy;
    drawCentred(screen, item.label(), x + (width >> 1), y + ((height - 6) >> 1), ink);
  },
  scrollBar: drawScrollBar,
};
