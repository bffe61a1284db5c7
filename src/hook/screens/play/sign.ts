import { Colour, type Screen } from '../../../kit/index.js';
import { drawPanel } from '../../ui/index.js';

const TOP = 14;
const DOTS_WIDTH = 14;

/** One line on a board in the sky, where it hides no tile. With a `tick`, three dots hop after it. */
export function drawSign(screen: Screen, text: string, tick?: number): void {
  const textWidth = screen.textWidth(text);
  const width = textWidth + 12 + (tick === undefined ? 0 : DOTS_WIDTH);
  const left = (screen.width - width) >> 1;
  drawPanel(screen, left, TOP, width, 17);
  screen.text(text, left + 6, TOP + 6, Colour.navy);
  if (tick === undefined) return;
  for (let dot = 0; dot < 3; dot++) {
    const isUp = (tick >> 3) % 3 === dot;
    screen.fillRect(left + textWidth + 9 + dot * 4, TOP + (isUp ? 7 : 9), 2, 2, isUp ? Colour.red : Colour.indigo);
  }
}
