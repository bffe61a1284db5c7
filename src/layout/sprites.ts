import type { Size } from './types.js';

/** The columns or rows that repeat when a sprite is stretched. */
export interface Repeat {
  start: number;
  length: number;
}

/** A one-colour picture: 1 where it has ink, top row first. */
export interface CaseSprite extends Size {
  bits: Uint8Array;
  repeatX: Repeat;
  repeatY: Repeat;
}

/** Reads a file of case-art/sprites: optional `repeat-x: START LENGTH` lines, and rows of `#` and `.`. */
export function parseSprite(name: string, text: string): CaseSprite {
  const lines = text.split('\n').map((line) => line.trim());
  const rows = lines.filter((line) => line && !line.startsWith('repeat-'));
  const width = rows[0]?.length ?? 0;
  const bad = rows.find((row) => row.length !== width || /[^#.]/.test(row));
  if (bad !== undefined || width === 0) {
    throw new Error(`Sprite ${name}, line ${String(lines.indexOf(bad ?? '') + 1)}: expected equal rows of # and .`);
  }
  const repeat = (axis: string, size: number): Repeat => {
    const found = new RegExp(`repeat-${axis}: *(\\d+) +(\\d+)`).exec(text);
    return found ? { start: Number(found[1]), length: Number(found[2]) } : { start: size >> 1, length: 1 };
  };
  return {
    width,
    height: rows.length,
    bits: Uint8Array.from(rows.join(''), (mark) => Number(mark === '#')),
    repeatX: repeat('x', width),
    repeatY: repeat('y', rows.length),
  };
}

const files = import.meta.glob<string>('./*.txt', {
  base: '../../case-art/sprites',
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Every sprite of the case, by its file's name. */
export const sprites: ReadonlyMap<string, CaseSprite> = new Map(
  Object.entries(files).map(([path, text]) => {
    const name = path.slice('./'.length, -'.txt'.length);
    return [name, parseSprite(name, text)];
  }),
);
