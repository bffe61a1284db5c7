import { Colour, type MenuSkin, type Screen, type Scroller } from '../../kit/index.js';
import { drawFocusedKey, drawKey } from './panels.js';
import { drawCentred } from './text.js';

/** A float on a line, just right of the scroller's area. */
export function drawScrollBar(screen: Screen, { area, offset, maxOffset }: Scroller): void {
  if (maxOffset === 0) return;
  const x = area.x + area.width + 2;
  const y = area.y + Math.round(((area.height - 8) * offset) / maxOffset);
  screen.fillRect(x, area.y, 1, area.height, Colour.indigo);
  screen.fillRect(x, y, 1, 8, Colour.navy);
  screen.fillRect(x - 1, y + 1, 3, 3, Colour.red);
  screen.fillRect(x - 1, y + 4, 3, 3, Colour.peach);
}

/** Each item is a key. Rows of 14 suit it, and a label has the row's width less 8. */
export const KEY_SKIN: MenuSkin = {
  item(screen, item, { x, y, width, height }, focused): void {
    const greyed = item.enabled?.() === false;
    if (greyed) {
      screen.swap(Colour.peach, Colour.lightGrey);
      screen.swap(Colour.brown, Colour.indigo);
      screen.swap(Colour.red, Colour.indigo);
      screen.swap(Colour.pink, Colour.lightGrey);
    }
    (focused ? drawFocusedKey : drawKey)(screen, x + 1, y, width - 2, height - 1);
    screen.resetSwaps();
    const ink = focused ? Colour.white : greyed ? Colour.indigo : Colour.navy;
    drawCentred(screen, item.label(), x + (width >> 1), y + ((height - 6) >> 1), ink);
  },
  scrollBar: drawScrollBar,
};
