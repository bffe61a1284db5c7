import { Colour, LINE_HEIGHT, wrapText, type Screen } from '../../kit/index.js';

/** One line, with its middle at `x`. */
export function drawCentred(screen: Screen, text: string, x: number, y: number, colour: number): void {
  screen.text(text, x - (screen.textWidth(text) >> 1), y, colour);
}

/** One centred line with a dark edge, to be read over scenery. */
export function drawOutlined(screen: Screen, text: string, x: number, y: number, colour: number): void {
  const left = x - (screen.textWidth(text) >> 1);
  for (let side = 0; side < 9; side++) screen.text(text, left + (side % 3) - 1, y + side / 3 - 1, Colour.navy);
  screen.text(text, left, y, colour);
}

/** Centred lines, wrapped again only when the text changes. */
export class Paragraph {
  height = 0;
  #text = '';
  #lines: string[] = [];

  constructor(private readonly width: number) {}

  set(text: string): this {
    if (text === this.#text) return this;
    this.#lines = wrapText(text, this.width).split('\n');
    this.height = this.#lines.length * LINE_HEIGHT;
    this.#text = text;
    return this;
  }

  draw(screen: Screen, x: number, y: number, colour: number): void {
    for (let line = 0; line < this.#lines.length; line++) {
      drawCentred(screen, this.#lines[line] ?? '', x, y + line * LINE_HEIGHT, colour);
    }
  }
}
