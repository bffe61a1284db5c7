import { PaletteError } from '../error.js';
import { tagAt } from './bytes.js';

const USE_PNG = 'Save the swatches as a PNG.';

/** Files that get taken for palettes: where the signature is, the signature, and what to say. */
const FOREIGN: readonly (readonly [number, string, string])[] = [
  [4, '\xe0\xa5', 'an Aseprite sprite, not an Adobe .ase swatch file. In Aseprite, save its palette as .gpl or .png.'],
  [0, '\xff\xd8\xff', `a JPEG photograph, whose colours are not exact. ${USE_PNG}`],
  [4, 'ftyp', `a photograph or a video. ${USE_PNG}`],
  [0, 'GIF8', `a GIF image. ${USE_PNG}`],
  [8, 'WEBP', `a WebP image. ${USE_PNG}`],
  [0, '8BPS', `a Photoshop document. ${USE_PNG}`],
  [0, 'PK\x03\x04', 'a zip archive. Unpack it, or export the palette as .gpl.'],
];

/** The error for a file that is known to be something else. */
export function foreignError(bytes: Uint8Array): PaletteError | undefined {
  const found = FOREIGN.find(([at, signature]) => tagAt(bytes, at, signature.length) === signature);
  return found && new PaletteError(`This is ${found[2]}`);
}
