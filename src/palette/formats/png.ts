import { PaletteError } from '../error.js';
import { MAX_COLOURS } from '../limits.js';
import { damaged, readChunks, type Png } from './png-chunks.js';
import { visitRows } from './png-rows.js';
import type { PaletteFile } from './types.js';

const CLEAR = -1;

/** An image's distinct colours in reading order, from its raw samples. Wholly transparent pixels have none. */
export function readPng(bytes: Uint8Array): PaletteFile {
  const png = readChunks(bytes);
  const colourAt = pixelReader(png);
  const firstPlaces = new Map<number, number>();
  visitRows(png, (data, start, count, place, step) => {
    for (let x = 0, previous = CLEAR; x < count; x++) {
      const colour = colourAt(data, start, x);
      if (colour === previous || colour === CLEAR) continue;
      previous = colour;
      if (place + x * step < (firstPlaces.get(colour) ?? Infinity)) firstPlaces.set(colour, place + x * step);
      if (firstPlaces.size > MAX_COLOURS) {
        throw new PaletteError('The image has more than 4,096 colours, like a photograph. Use a strip of swatches.');
      }
    }
  });
  if (firstPlaces.size === 0) throw new PaletteError('The image is wholly transparent, so it has no colours.');
  const inOrder = [...firstPlaces].sort((a, b) => a[1] - b[1]);
  return { format: 'png', colors: inOrder.map(([colour]) => `#${colour.toString(16).padStart(6, '0')}`) };
}

/** Makes a function that gives a row's pixel as 0xrrggbb, or `CLEAR`. */
function pixelReader(png: Png): (data: Uint8Array, start: number, x: number) => number {
  const { depth, channels, table, transparency } = png;
  const most = 2 ** depth - 1;
  const sample = (data: Uint8Array, start: number, index: number): number => {
    if (depth === 16) return ((data[start + index * 2] ?? 0) << 8) | (data[start + index * 2 + 1] ?? 0);
    const bit = index * depth;
    return ((data[start + (bit >> 3)] ?? 0) >> (8 - depth - (bit & 7))) & most;
  };
  if (table) {
    return (data, start, x) => {
      const index = sample(data, start, x);
      if (index * 3 + 3 > table.length) throw damaged('a pixel is not in its colour table');
      if (transparency?.[index] === 0) return CLEAR;
      return ((table[index * 3] ?? 0) << 16) | ((table[index * 3 + 1] ?? 0) << 8) | (table[index * 3 + 2] ?? 0);
    };
  }

  // A grey pixel's one sample serves for all three channels.
  const next = channels < 3 ? 0 : 1;
  const [clearRed, clearGreen, clearBlue] = [0, next, next * 2].map((index) =>
    transparency ? (((transparency[index * 2] ?? 0) << 8) | (transparency[index * 2 + 1] ?? 0)) & most : CLEAR,
  );
  const toByte = Uint8Array.from({ length: most + 1 }, (_, value) => Math.round((value * 255) / most));
  return (data, start, x) => {
    const first = x * channels;
    if (channels % 2 === 0 && sample(data, start, first + channels - 1) === 0) return CLEAR;
    const red = sample(data, start, first);
    const green = sample(data, start, first + next);
    const blue = sample(data, start, first + next * 2);
    if (red === clearRed && green === clearGreen && blue === clearBlue) return CLEAR;
    return ((toByte[red] ?? 0) << 16) | ((toByte[green] ?? 0) << 8) | (toByte[blue] ?? 0);
  };
}
