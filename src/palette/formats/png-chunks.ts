import { Unzlib } from 'fflate';
import { MAX_PIXELS, PaletteError } from '../palette-file.js';
import { ByteReader, tagAt } from './bytes.js';

export interface Png {
  width: number;
  height: number;
  /** Bits in a sample. */
  depth: number;
  /** Samples in a pixel. */
  channels: number;
  interlaced: boolean;
  /** The colour table, in an indexed image. */
  table?: Uint8Array;
  transparency?: Uint8Array;
  compressed: Uint8Array;
}

/** These chunks have their checksums checked, since damage to them would give wrong colours. */
const COLOUR_CHUNKS = ['PLTE', 'tRNS', 'IDAT'];
const INDEXED = 3;
const COLOUR_TYPES: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};
/** Deflate packs about 1,000 to 1 at most, so a step this long cannot overshoot by more than some 16 MB. */
const INFLATE_STEP = 16384;

export const damaged = (cause: string): PaletteError => new PaletteError(`The PNG is damaged: ${cause}.`);

/** Takes a PNG apart without inflating anything, so that its size is checked first. */
export function readChunks(bytes: Uint8Array): Png {
  const file = new ByteReader(bytes, 'PNG');
  file.take(8);
  const first = readChunk(file);
  if (first.tag !== 'IHDR') throw damaged('it does not start with a header');
  const fields = new ByteReader(first.data, 'PNG');
  const [width, height] = [fields.uint32(), fields.uint32()];
  const [depth = 0, type = 0, , , interlace] = fields.take(5);
  if (width * height > MAX_PIXELS) {
    throw new PaletteError(`The image is too large, at ${width} × ${height}: the limit is 16 megapixels.`);
  }
  const kind = COLOUR_TYPES[type];
  if (!kind?.depths.includes(depth) || width * height === 0) throw damaged('its header describes no possible image');

  const compressed = new Uint8Array(bytes.length);
  let filled = 0;
  let table, transparency;
  while (file.left > 0) {
    const { tag, data } = readChunk(file);
    if (tag === 'IEND') break;
    if (tag === 'PLTE' && type === INDEXED) table = data;
    if (tag === 'tRNS') transparency = data;
    if (tag === 'IDAT') compressed.set(data, (filled += data.length) - data.length);
  }
  if (type === INDEXED && !table) throw damaged('its colour table is missing');
  const header = { width, height, depth, channels: kind.channels, interlaced: interlace === 1 };
  return { ...header, table, transparency, compressed: compressed.subarray(0, filled) };
}

function readChunk(file: ByteReader): { tag: string; data: Uint8Array } {
  const chunk = file.take(4 + file.uint32());
  const [tag, checksum] = [tagAt(chunk, 0), file.uint32()];
  if (COLOUR_CHUNKS.includes(tag) && crc32(chunk) !== checksum) throw damaged(`its ${tag} chunk fails its checksum`);
  return { tag, data: chunk.subarray(4) };
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc >>> 0;
}

/** Inflates to exactly the length that the header calls for, and stops at once if there is more. */
export function inflate(compressed: Uint8Array, length: number): Uint8Array {
  const rows = new Uint8Array(length);
  let filled = 0;
  const stream = new Unzlib((data) => {
    if (filled + data.length > length) throw damaged('it holds more data than its size calls for');
    rows.set(data, filled);
    filled += data.length;
  });
  try {
    for (let at = 0; at < compressed.length; at += INFLATE_STEP) {
      stream.push(compressed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= compressed.length);
    }
  } catch (error) {
    throw error instanceof PaletteError ? error : damaged('its pixels cannot be unpacked');
  }
  if (filled < length) throw damaged('some of its pixels are missing');
  return rows;
}
