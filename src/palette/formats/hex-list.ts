import { readHexCode } from '../hex.js';
import { checkCount } from '../limits.js';
import { findName, lineError, type Line } from './lines.js';
import type { PaletteFile } from './types.js';

const WORD = /[^\s,;|'"`‘’“”[\](){}]+/g;
const LONG_CODE = /\b[\da-f]{6,8}\b/i;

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
  let [end, count] = [0, 0];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const rest = text.slice(index + word.length);
    if (word.startsWith('//') || (word.startsWith('#') && !isMeantAsCode(word, rest))) return;
    // A semicolon may part two codes, or start a comment.
    if (text.slice(end, index).includes(';') && !(word.length > 3 && isMeantAsCode(word, rest))) return;
    const isName = count === 1 && !isMeantAsCode(word, rest) && !LONG_CODE.test(rest);
    if (isName) return;
    end = index + word.length;
    count++;
    yield word;
  }
}

/** Tells `#ff004d`, and a slip such as `#ff00g4` or `#ff04d`, from words such as `#Colors:`, `#1` or `#Added by me`. */
function isMeantAsCode(word: string, rest: string): boolean {
  if (readHexCode(word)) return true;
  const body = word.replace(/^#/, '');
  if (body.length < 4 || /^[A-Z][a-z]+$/.test(body) || /^\s+[a-z]*[g-z]/i.test(rest)) return false;
  const strays = body.replace(/[\da-f]/gi, '').length;
  return strays === 0 || (strays === 1 && /\d/.test(body)) || /^#[\da-z]{6}$/i.test(word);
}
