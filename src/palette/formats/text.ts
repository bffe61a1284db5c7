import { checkColours, quote, readHexCode, toHex } from '../hex.js';
import { checkCount, PaletteError, type PaletteFile } from '../palette-file.js';

export function readText(saved: string): PaletteFile {
  // Copying from a page leaves zero-width marks, and DOS ended files with Ctrl-Z.
  const text = saved.replace(/[\u200b-\u200f\u2060\ufeff]/g, '').replaceAll('\x1a', '');
  // A chat or a README puts a fence round what is copied from it.
  const lines = splitLines(text).filter((line) => !line.text.startsWith('```'));
  const first = lines.findIndex((line) => !isComment(line));
  const signature = lines[first]?.text ?? '';
  if (signature.startsWith('{')) {
    const json = lines.flatMap((line) => (isComment(line) ? [] : line.text)).join('\n');
    if (/^\{\s*(\}|["']?\w+["']?\s*:|"[^"]*"\s*:)/.test(json)) return readJson(json);
  }
  if (/^gimp\s+palette/i.test(signature)) return readGpl(lines.slice(first + 1));
  if (/^jasc-pal/i.test(signature)) return readJasc(lines.slice(first + 1));
  return readHexList(lines);
}

export interface Line {
  /** Counted from 1. */
  number: number;
  /** Trimmed, and never empty. */
  text: string;
}

function splitLines(text: string): Line[] {
  const lines: Line[] = [];
  text.split(/\r\n?|[\n\u0085\u2028\u2029]/).forEach((line, index) => {
    const trimmed = line.trim();
    if (trimmed) lines.push({ number: index + 1, text: trimmed });
  });
  return lines;
}

const isComment = ({ text }: Line): boolean => /^(#|;|\/\/)/.test(text);

function lineError({ number }: Line, text: string, problem: string): PaletteError {
  return new PaletteError(`Line ${number}: ${quote(text)} ${problem}.`);
}

/** The name that a header or a comment gives, as `Name: …` or Lospec's `;Palette Name: …`. */
function findName(lines: readonly Line[]): string | undefined {
  for (const { text } of lines) {
    const label = /^[#;/\s]*(?:palette )?name\s*:/i.exec(text);
    if (label) return text.slice(label[0].length);
  }
  return undefined;
}

/** A line that starts with red, green and blue. Whatever follows is an alpha value or a name. */
function readRgbLine(line: Line): string {
  const channels = /^(\d+)[\s,]+(\d+)[\s,]+(\d+)(?![\w.])/.exec(line.text)?.slice(1).map(Number);
  if (!channels) throw lineError(line, line.text, 'is not three whole numbers for red, green and blue');
  if (channels.some((channel) => channel > 255)) throw lineError(line, line.text, 'has a value over 255');
  return toHex(channels);
}

/** GIMP's palette, from the line after its signature. Aseprite's kind adds `Channels: RGBA`. */
function readGpl(lines: readonly Line[]): PaletteFile {
  const entries = lines.filter((line) => !isComment(line) && !/^(name|columns|channels)\s*:/i.test(line.text));
  checkCount(entries.length);
  return { name: findName(lines), format: 'gpl', colors: entries.map(readRgbLine) };
}

/** Paint Shop Pro's palette, from the line after its signature. */
function readJasc(lines: readonly Line[]): PaletteFile {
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

const WORD = /[^\s,;|'"`‘’“”[\](){}]+/g;
const LONG_CODE = /\b[\da-f]{6,8}\b/i;

/** .hex, Paint.NET's .txt and pasted codes: any number to a line, with comments. */
function readHexList(lines: readonly Line[]): PaletteFile {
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
  // Decimal channels would pass for three-digit hex codes, and silently give the wrong colours.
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

/** Lospec's `{ "name": …, "colors": […] }`. */
function readJson(text: string): PaletteFile {
  const fields = new Map(Object.entries(parse(text)).map(([key, value]) => [key.toLowerCase(), value]));
  const [name, colors] = [fields.get('name'), fields.get('colors') ?? fields.get('colours')];
  if (!Array.isArray(colors)) throw new PaletteError('The JSON has no "colors" list of hex codes.');
  checkCount(colors.length);
  return { name: typeof name === 'string' ? name : undefined, format: 'json', colors: checkColours(colors) };
}

function parse(text: string): Record<string, unknown> {
  try {
    // A trailing comma is allowed, since editing a list often leaves one.
    return JSON.parse(text.replace(/,(?=\s*[\]}]\s*(?:[,}]|$))/g, ' ')) as Record<string, unknown>;
  } catch (cause) {
    // The position in JSON.parse's message is removed, because it does not count the comment lines that were dropped.
    const problem = (cause as Error).message.replace(/ (in JSON )?at (position|line) .*/, '').replace(/\p{Cc}/gu, ' ');
    throw new PaletteError(`The JSON is not valid: ${problem}.`, { cause });
  }
}
