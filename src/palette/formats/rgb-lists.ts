import { PaletteError } from '../error.js';
import { checkCount } from '../limits.js';
import { findName, isComment, lineError, readRgbLine, type Line } from './lines.js';
import type { PaletteFile } from './types.js';

/** GIMP's palette, from the line after its signature. Aseprite's kind adds `Channels: RGBA`. */
export function readGpl(lines: readonly Line[]): PaletteFile {
  const entries = lines.filter((line) => !isComment(line) && !/^(name|columns|channels)\s*:/i.test(line.text));
  checkCount(entries.length);
  return { name: findName(lines), format: 'gpl', colors: entries.map(readRgbLine) };
}

/** Paint Shop Pro's palette, from the line after its signature. */
export function readJasc(lines: readonly Line[]): PaletteFile {
  const [version, count, ...entries] = lines.filter((line) => !isComment(line));
  if (!version || !count) throw new PaletteError('The JASC palette ends before its count of colours.');
  if (!/^0?100\b/.test(version.text)) throw lineError(version, version.text, 'is not the version, 0100');
  if (!/^\d+\s*($|[#;/])/.test(count.text)) throw lineError(count, count.text, 'is not a count of colours');
  const stated = parseInt(count.text, 10);
  checkCount(Math.max(stated, entries.length));
  // Lines past the count were added in an editor, and are wanted. Too few mean that some were lost.
  const colors = entries.map(readRgbLine);
  if (colors.length < stated) {
    throw new PaletteError(`Line ${count.number} promises ${stated} colours, but the file has ${colors.length}.`);
  }
  return { format: 'jasc', colors };
}
