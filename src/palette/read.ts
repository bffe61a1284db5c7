import { decodeText } from '../text/decode.js';
import { PaletteError } from './error.js';
import { hasActLength, readAct } from './formats/act.js';
import { readAse } from './formats/ase.js';
import { tagAt } from './formats/bytes.js';
import { foreignError } from './formats/foreign.js';
import { readPng } from './formats/png.js';
import { readRiff } from './formats/riff.js';
import { readText } from './formats/text.js';
import type { PaletteFile } from './formats/types.js';
import { MAX_PALETTE_BYTES } from './limits.js';

const MAX_NAME_LENGTH = 200;

/**
 * The colours of a palette file or of pasted text, as `#rrggbb`, in order. The content tells the format.
 * @throws PaletteError, naming the line or the cause.
 */
export function parsePalette(input: Uint8Array | ArrayBuffer | string): string[] {
  return readPalette(input).colors;
}

/** As `parsePalette`, with the format and the palette's name. */
export function readPalette(input: Uint8Array | ArrayBuffer | string): PaletteFile {
  const content = typeof input === 'string' ? input : toBytes(input);
  if (content.length > MAX_PALETTE_BYTES) throw new PaletteError('The palette is too large: the limit is 4 MB.');
  const { name, format, colors } = typeof content === 'string' ? readText(content) : readBytes(content);
  if (colors.length === 0) throw new PaletteError('The palette is empty: it has no colours.');
  const plainName = name
    ?.replace(/\p{Cc}/gu, ' ')
    .trim()
    .slice(0, MAX_NAME_LENGTH);
  return plainName ? { name: plainName, format, colors } : { format, colors };
}

function toBytes(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // Unlike instanceof, this knows a buffer from another frame.
  if (Object.prototype.toString.call(input) === '[object ArrayBuffer]') return new Uint8Array(input);
  throw new PaletteError('Give the palette as a string, a Uint8Array or an ArrayBuffer.');
}

function readBytes(bytes: Uint8Array): PaletteFile {
  if (tagAt(bytes, 0) === '\x89PNG') return readPng(bytes);
  if (tagAt(bytes, 0) === 'ASEF') return readAse(bytes);
  if (tagAt(bytes, 0) === 'RIFF' && tagAt(bytes, 8) === 'PAL ') return readRiff(bytes);
  const text = decodeText(bytes);
  if (hasActLength(bytes) && !looksTyped(text)) return readAct(bytes);
  const foreign = foreignError(bytes);
  if (foreign) throw foreign;
  if (text.includes('\0')) {
    throw new PaletteError(
      'This is not a palette in a known format: .gpl, .pal, .hex, .txt, .json, .act, .ase or PNG.',
    );
  }
  return readText(text);
}

/** A colour table has no signature, so a text file of the same length has to be told from it. */
function looksTyped(text: string): boolean {
  const hasControls = /[^\P{Cc}\t\n\r]/u.test(text.replaceAll('\x1a', ''));
  return !hasControls && /\b(0x)?[\da-f]{6,8}\b|#[\da-f]{3}\b|\d\s+\d+\s+\d/i.test(text);
}
