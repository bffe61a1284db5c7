import { PaletteError } from '../error.js';
import { quote, toHex } from '../hex.js';

export interface Line {
  /** Counted from 1. */
  number: number;
  /** Trimmed, and never empty. */
  text: string;
}

export function splitLines(text: string): Line[] {
  const lines: Line[] = [];
  text.split(/\r\n?|[\n\u0085\u2028\u2029]/).forEach((line, index) => {
    const trimmed = line.trim();
    if (trimmed) lines.push({ number: index + 1, text: trimmed });
  });
  return lines;
}

export const isComment = ({ text }: Line): boolean => /^(#|;|\/\/)/.test(text);

export function lineError({ number }: Line, text: string, problem: string): PaletteError {
  return new PaletteError(`Line ${number}: ${quote(text)} ${problem}.`);
}

/** The name that a header or a comment gives, as `Name: …` or Lospec's `;Palette Name: …`. */
export function findName(lines: readonly Line[]): string | undefined {
  for (const { text } of lines) {
    const label = /^[#;/\s]*(?:palette )?name\s*:/i.exec(text);
    if (label) return text.slice(label[0].length);
  }
  return undefined;
}

/** A line that starts with red, green and blue. Whatever follows is an alpha value or a name. */
export function readRgbLine(line: Line): string {
  const channels = /^(\d+)[\s,]+(\d+)[\s,]+(\d+)(?![\w.])/.exec(line.text)?.slice(1).map(Number);
  if (!channels) throw lineError(line, line.text, 'is not three whole numbers for red, green and blue');
  if (channels.some((channel) => channel > 255)) throw lineError(line, line.text, 'has a value over 255');
  return toHex(channels);
}
