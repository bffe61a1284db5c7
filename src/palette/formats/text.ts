import { readHexList } from './hex-list.js';
import { readJson } from './json.js';
import { isComment, splitLines } from './lines.js';
import { readGpl, readJasc } from './rgb-lists.js';
import type { PaletteFile } from './types.js';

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
