import { readHexCode } from '../hex.js';
import { checkCount } from '../limits.js';
import { findName, lineError, type Line } from './lines.js';
import type { PaletteFile } from './types.js';

const WORD = /[^\s,;|'"`‘’“”[\](){}]+/g;

/** .hex, Paint.NET's .txt and pasted codes: any number to a line, with comments. */
export function readHexList(lines: readonly Line[]): PaletteFile {
  const isPaintNet = lines.some(({ text }) => /^;\s*paint\.net/i.test(text));
  const colors: string[] = [];
  let allHaveAlpha = true;
  for (const line of lines) {
    for (const code of codesIn(line)) {
      const colour = readHexCode(code, isPaintNet || undefined);
      if (colour === undefined) throw lineError(line, code, 'is not a hex colour such as #ff004d');
      checkCount(colors.push(colour));
      allHaveAlpha &&= /^\w{8}$/.test(code);
    }
  }
  return { name: findName(lines), format: isPaintNet || allHaveAlpha ? 'paint.net' : 'hex', colors };
}

/** The words of a line that are meant as colours. */
function* codesIn(line: Line): Generator<string> {
  const { text } = line;
  if (text.startsWith(';')) return;
  // Read as three-digit codes, these would give wrong colours without a word.
  if (/^\d{1,3}[\s,;]+\d{1,3}[\s,;]+\d{1,3}\b/.test(text)) {
    throw lineError(
      line,
      text,
      'is not a hex colour. For red, green and blue numbers, start with a "GIMP Palette" line',
    );
  }
  let end = 0;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (word.startsWith('//') || (word.startsWith('#') && !isMeantAsCode(word))) return;
    // A semicolon may part two codes, or start a comment.
    if (text.slice(end, index).includes(';') && !(word.length > 3 && readHexCode(word))) return;
    end = index + word.length;
    yield word;
  }
}

/** Tells `#ff004d`, and a slip such as `#ff00g4` or `#ff04d`, from a comment such as `#Colors:` or `#1`. */
function isMeantAsCode(word: string): boolean {
  if (readHexCode(word)) return true;
  const strays = word.slice(1).replace(/[\da-f]/gi, '').length;
  return word.length > 4 && (strays === 0 || (strays === 1 && /\d/.test(word)));
}
