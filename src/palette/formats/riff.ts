import { PaletteError } from '../error.js';
import { toHex } from '../hex.js';
import { checkCount } from '../limits.js';
import { ByteReader } from './bytes.js';
import type { PaletteFile } from './types.js';

/** Microsoft's palette: a `data` chunk, among any others. */
export function readRiff(bytes: Uint8Array): PaletteFile {
  const file = new ByteReader(bytes, 'RIFF palette', true);
  file.take(12);
  while (file.left >= 8) {
    const [tag, length] = [file.tag(), file.uint32()];
    if (tag === 'data') return { format: 'riff', colors: readEntries(file) };
    // Chunks start on even bytes.
    file.take(length + (length % 2));
  }
  throw new PaletteError('The RIFF palette has no "data" chunk, which would hold its colours.');
}

// Some programs get the chunk's length wrong, so this goes by the count.
function readEntries(file: ByteReader): string[] {
  file.take(2);
  const length = file.uint16();
  checkCount(length);
  return Array.from({ length }, () => toHex(file.take(4).subarray(0, 3)));
}
