import { encode } from 'fast-png';
import { layoutCase } from '../layout/index.js';
import { Colour } from '../palette/colours.js';
import { checkSlots, toChannels } from '../palette/hex.js';
import { contrast } from '../palette/measure.js';
import { themes as builtInThemes, type Theme } from '../palette/themes.js';
import { Screen } from '../screen/screen.js';
import { hookPicture } from './hook-picture.js';
import { ALL_UP, paintCase } from './paint-case.js';

const CASE = { width: 176, height: 288 };
/** The case with a margin of its theme's background. */
const TILE = { width: 192, height: 304 };
const COLUMNS = 8;
const GAP = 4;
const CAPTION = 14;
const SWATCH_HEIGHT = 36;
const ZOOM = 2;
/** From the top of a label's text to the label's bottom edge. */
const TEXT_RISE = 9;
/** The sheet's own two colours follow the palette's, so that no palette can make its captions vanish. */
const [PAPER, PENCIL] = [16, 17];
const SHEET_COLOURS = ['#16161d', '#f0f0f5'];

/**
 * A PNG of the case in each theme, with Hook's first level inside, over the palette's 16 swatches. By default it shows
 * the built-in themes.
 */
export function themeSheet(palette: readonly string[], themes: readonly Theme[] = builtInThemes): Uint8Array {
  const slots = checkSlots(palette);
  const [across, down] = [TILE.width + GAP, TILE.height + CAPTION + GAP];
  const swatchTop = GAP + Math.ceil(themes.length / COLUMNS) * down;
  const [width, height] = [(GAP + COLUMNS * across) * ZOOM, (swatchTop + SWATCH_HEIGHT + GAP) * ZOOM];
  const data = new Uint8Array(width * height).fill(PAPER);
  const paste = (pixels: Uint8Array, columns: number, left: number, top: number): void => {
    for (let y = 0; y < pixels.length / columns; y++) {
      const start = (top + y) * ZOOM * width + left * ZOOM;
      for (let x = 0; x < columns * ZOOM; x++) data[start + x] = pixels[y * columns + Math.floor(x / ZOOM)] ?? PAPER;
      for (let copy = 1; copy < ZOOM; copy++) data.copyWithin(start + copy * width, start, start + columns * ZOOM);
    }
  };

  const [layout, game] = [layoutCase(CASE), hookPicture()];
  themes.forEach((theme, index) => {
    const [left, top] = [GAP + (index % COLUMNS) * across, GAP + Math.floor(index / COLUMNS) * down];
    const [caseLeft, caseTop] = [left + (TILE.width - CASE.width) / 2, top + (TILE.height - CASE.height) / 2];
    paste(new Uint8Array(TILE.width * TILE.height).fill(theme.roles.background), TILE.width, left, top);
    paste(paintCase(layout, CASE, theme, ALL_UP, game), CASE.width, caseLeft, caseTop);
    paste(label(theme.name, TILE.width, CAPTION, PAPER, PENCIL), TILE.width, left, top + TILE.height);
  });
  const swatchStep = (COLUMNS * across) / slots.length;
  slots.forEach((hex, slot) => {
    const [onPaper = 0, onPencil = 0] = SHEET_COLOURS.map((colour) => contrast(hex, colour));
    const ink = onPaper > onPencil ? PAPER : PENCIL;
    const swatch = label(`${slot}  ${hex.slice(1)}`, swatchStep - GAP, SWATCH_HEIGHT, slot, ink);
    paste(swatch, swatchStep - GAP, GAP + slot * swatchStep, swatchTop);
  });
  return encode({ width, height, data, depth: 8, channels: 1, palette: [...slots, ...SHEET_COLOURS].map(toChannels) });
}

/** A filled rectangle with a line of text centred near its bottom edge. */
function label(text: string, width: number, height: number, ground: number, ink: number): Uint8Array {
  const screen = new Screen(width, height);
  screen.text(text.toUpperCase(), (width - screen.textWidth(text.toUpperCase())) / 2, height - TEXT_RISE, Colour.white);
  return screen.pixels.map((pixel) => (pixel === Colour.white ? ink : ground));
}
