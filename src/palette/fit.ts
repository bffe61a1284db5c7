import { PaletteError } from './error.js';
import { searchFit } from './fit-search.js';
import { checkColours } from './hex.js';
import { checkCount } from './limits.js';

export interface FitOptions {
  /** Takes sixteen colours in their own order. Any other number is fitted as usual. */
  keepOrder?: boolean;
}

const SLOTS = 16;
const FILLERS = ['#000000', '#ffffff', '#ff00ff'];
const SHORTEST_PADDING = 3;

/**
 * Chooses a colour for each of the 16 slots, so that art drawn in PICO-8's colours still reads.
 * @throws PaletteError if there are not two different colours.
 */
export function fitPalette(colors: readonly string[], { keepOrder = false }: FitOptions = {}): string[] {
  const given = checkColours(colors);
  checkCount(given.length);
  const entries = withoutPadding(given);
  const distinct = [...new Set(entries)];
  if (distinct.length < 2) throw new PaletteError('A palette needs at least 2 different colours.');
  const sixteen = keepOrder && [given, entries, distinct].find(({ length }) => length === SLOTS);
  return sixteen || searchFit(distinct);
}

/** Tables of a fixed size are filled up with a run of one colour that the artist never chose. */
function withoutPadding(colors: string[]): string[] {
  const filler = colors.at(-1) ?? '';
  let end = colors.length;
  while (colors[end - 1] === filler) end--;
  const count = new Set(colors.slice(0, end)).size;
  if (!FILLERS.includes(filler) || colors.length - end < SHORTEST_PADDING || count < 2) return colors;
  // One short of a usual size, the run starts with the palette's own last colour.
  return colors.slice(0, [4, 8, 16, 32, 64].includes(end + 1) ? end + 1 : end);
}
