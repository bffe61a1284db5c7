import { convertLabToRgb } from 'culori/fn';
import { clamp } from '../../layout/geometry.js';
import { quote, toHex } from '../hex.js';
import { checkCount, PaletteError, type PaletteFile } from '../palette-file.js';
import { ByteReader } from './bytes.js';

const TABLE_BYTES = 256 * 3;

export const hasActLength = ({ length }: Uint8Array): boolean => length === TABLE_BYTES || length === TABLE_BYTES + 4;

/** Adobe's colour table. The entry that is marked transparent still has a colour and a place, so it stays. */
export function readAct(bytes: Uint8Array): PaletteFile {
  const stated = (bytes[TABLE_BYTES] ?? 0) * 256 + (bytes[TABLE_BYTES + 1] ?? 0);
  const length = stated >= 1 && stated <= 256 ? stated : 256;
  return { format: 'act', colors: Array.from({ length }, (_, i) => toHex(bytes.subarray(i * 3, i * 3 + 3))) };
}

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

const COLOUR_BLOCK = 0x0001;
const GROUP_BLOCK = 0xc001;

/** Adobe Swatch Exchange. Groups are flattened, and a lone group gives the palette its name. */
export function readAse(bytes: Uint8Array): PaletteFile {
  const file = new ByteReader(bytes, 'swatch file');
  file.take(8);
  const colors: string[] = [];
  const groups: ByteReader[] = [];
  const stated = file.uint32();
  // Some programs leave groups out of the count of blocks, and some count a last group's end but never write it.
  for (let read = 0, unended = 0; file.left >= 6 || read + unended < stated; read++) {
    const type = file.uint16();
    const block = file.part(file.uint32());
    if (type === COLOUR_BLOCK) checkCount(colors.push(readSwatch(block, colors.length + 1)));
    else unended = type === GROUP_BLOCK ? 1 : 0;
    if (type === GROUP_BLOCK && groups.length < 2) groups.push(block);
  }
  const [group, another] = groups;
  return { name: group?.left && !another ? readName(group) : undefined, format: 'ase', colors };
}

function readName(block: ByteReader): string {
  return new TextDecoder('utf-16be').decode(block.take(block.uint16() * 2));
}

function readSwatch(block: ByteReader, number: number): string {
  block.take(block.uint16() * 2);
  const channels = readChannels(block, number);
  if (!channels.every(Number.isFinite)) throw new PaletteError(`Swatch ${number} has a value that is not a number.`);
  return toHex(channels.map((channel) => Math.round(clamp(channel, 0, 1) * 255)));
}

function readChannels(block: ByteReader, number: number): number[] {
  const model = block.tag().trim();
  const values = (length: number): number[] => Array.from({ length }, () => block.float32());
  switch (model.toUpperCase()) {
    case 'RGB':
      return values(3);
    case 'GRAY':
      return Array<number>(3).fill(block.float32());
    case 'CMYK': {
      const [inks, black] = [values(3), block.float32()];
      return inks.map((ink) => (1 - ink) * (1 - black));
    }
    case 'LAB': {
      const { r, g, b } = convertLabToRgb({ l: block.float32() * 100, a: block.float32(), b: block.float32() });
      return [r, g, b];
    }
    default:
      throw new PaletteError(`Swatch ${number} uses the colour model ${quote(model)}, not RGB, CMYK, LAB or Gray.`);
  }
}
