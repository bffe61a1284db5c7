import { Colour, parseSprite, type Rect, type Screen } from '../../kit/index.js';
import { drawKey, drawPanel } from './panels.js';
import { drawCentred } from './text.js';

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

/** The top 18 rows of a deep screen: the way back, and a sign with room for 74 pixels of text. */
export function drawHeading(screen: Screen, text: string): void {
  const half = (screen.textWidth(text) >> 1) + 8;
  screen.fillRect(68 - half, 0, 1, 2, Colour.peach);
  screen.fillRect(59 + half, 0, 1, 2, Colour.peach);
  drawPanel(screen, 64 - half, 1, half * 2, 16);
  drawCentred(screen, text, 64, 6, Colour.navy);
  drawBackKey(screen);
}
