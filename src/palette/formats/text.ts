import { readHexList } from './hex-list.js';
import { readJson } from './json.js';
import { isComment, splitLines } from './lines.js';
import { readGpl, readJasc } from './rgb-lists.js';
import type { PaletteFile } from './types.js';

export function readText(saved: string): PaletteFile {
  // Copying from a page leaves zero-width marks, and DOS ended files with Ctrl-Z.
  const text = saved.replace(/[\u200b-\u200f\u2060\ufeff]/g, '').replaceAll('\x1a', '');
  if (/^\s*\{\s*(\}|["']?\w+["']?\s*:|"[^"]*"\s*:)/.test(text)) return readJson(text.trim());
  const lines = splitLines(text);
  const first = lines.findIndex((line) => !isComment(line));
  const signature = lines[first]?.text ?? '';
  if (/^gimp\s+palette/i.test(signature)) return readGpl(lines.slice(first + 1));
  if (/^jasc-pal/i.test(signature)) return readJasc(lines.slice(first + 1));
  return readHexList(lines);
}
