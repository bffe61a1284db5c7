import { PaletteError } from './error.js';

export const MAX_PALETTE_BYTES = 4 * 1024 * 1024;
export const MAX_COLOURS = 4096;
export const MAX_PIXELS = 4096 * 4096;

export function checkCount(count: number): void {
  if (count > MAX_COLOURS) throw new PaletteError('The palette has too many colours: the limit is 4,096.');
}
