import type { AnchorName } from './anchors.js';
import type { Button, Material, Orientation, PlacedPart, ScreenFit, Size } from './types.js';

// A skin as plain data, and the function that makes it usable. docs/case.md describes the data for artists.

/** The plain data that a skin is made from. */
export interface SkinData {
  /** The text of each sprite, by name: optional `repeat-x: START LENGTH` lines, and rows of `#` and `.`. */
  sprites: Readonly<Record<string, string>>;
  /** The pieces, by name. */
  pieces: Readonly<Record<string, Piece>>;
  /** Each orientation's parts, back to front. */
  parts: Readonly<Record<Orientation, readonly Part[]>>;
}

/** Where a part goes in its anchor, or a stamp in its piece, in case pixels. */
export interface Position {
  /** Top, right, bottom, left. Two facing numbers stretch it, one pins it, and none (the default) centres it. */
  inset?: readonly [number | null, number | null, number | null, number | null];
  /** An x and a y that are added afterwards; none by default. */
  shift?: readonly [number, number];
  /** The width and height at which it stops stretching; no limit by default. */
  max?: readonly [number, number];
}

/** One sprite in one colour, within a piece. The sprite `icon` stands for the part's icon. */
export interface Stamp extends Position, Pick<PlacedPart, 'sprite' | 'role' | 'sink' | 'pressed' | 'greyed'> {}

/** A thing such as a screw or a button, which parts can use many times. */
export interface Piece {
  /** Its width and height, which are the least if it is stretched. */
  size: readonly [number, number];
  /** Back to front. */
  stamps: readonly Stamp[];
}

/** One use of a piece, on an anchor. */
export interface Part extends Position {
  /** The piece's name. */
  piece: string;
  /** The anchor that it is placed in. If the case lacks that anchor, the part is left out. */
  anchor: AnchorName;
  /** `pre-game` by default. */
  material?: Material;
  /** The button whose state it follows; none by default. If the design lacks that button, the part is left out. */
  button?: Button;
  /** The sprite that takes the place of `icon` in the piece; none by default. */
  icon?: string;
  /** Of the parts that have the same name here, only the first that fits is placed. None by default. */
  oneOf?: string;
  /** Makes it an ornament, which must lie in this anchor, clear of buttons and other ornaments. None by default. */
  within?: AnchorName;
  /** Lets an ornament run under the game, and under the buttons in its anchor; false by default. */
  underlay?: boolean;
  /** The only fit with which it is placed; both by default. A shape counts as `largest`. */
  fit?: ScreenFit;
}

/** The art of a case: its sprites, and where each orientation puts them. */
export interface Skin {
  /** Every sprite, by name. */
  sprites: ReadonlyMap<string, CaseSprite>;
  /** Each orientation's parts, back to front. */
  parts: Readonly<Record<Orientation, readonly SkinPart[]>>;
}

/** A part, with its piece and that piece's sprites looked up. */
export interface SkinPart {
  part: Part;
  /** The piece's size. */
  size: Size;
  /** The piece's stamps, each with its sprite and that sprite's name. */
  stamps: readonly { stamp: Stamp; name: string; sprite: CaseSprite }[];
}

/** A one-colour picture. */
export interface CaseSprite extends Size {
  /** 1 where it has ink, top row first. */
  bits: Uint8Array;
  /** The columns that repeat when it is stretched; the middle one by default. */
  repeatX: Repeat;
  /** The rows that repeat when it is stretched; the middle one by default. */
  repeatY: Repeat;
}

/** A run of a sprite's columns or rows. */
export interface Repeat {
  start: number;
  length: number;
}

/**
 * Reads a skin's sprites and looks up the names in its parts.
 * @throws Error, naming the cause, for a sprite that cannot be read or a piece or sprite that is missing.
 */
export function makeSkin(data: SkinData): Skin {
  const sprites = new Map(Object.entries(data.sprites).map(([name, text]) => [name, parseSprite(name, text)]));
  const pieces = new Map(Object.entries(data.pieces));
  const lookUpAll = (parts: readonly Part[]): SkinPart[] => parts.map((part) => lookUp(part, pieces, sprites));
  return { sprites, parts: { portrait: lookUpAll(data.parts.portrait), landscape: lookUpAll(data.parts.landscape) } };
}

function lookUp(part: Part, pieces: ReadonlyMap<string, Piece>, sprites: Skin['sprites']): SkinPart {
  const piece = pieces.get(part.piece);
  if (!piece) throw new Error(`A part names a piece that is missing: ${part.piece}`);
  const stamps = piece.stamps.map((stamp) => {
    const name = stamp.sprite === 'icon' && part.icon ? part.icon : stamp.sprite;
    const sprite = sprites.get(name);
    if (!sprite) throw new Error(`The piece ${part.piece} names a sprite that is missing: ${name}`);
    return { stamp, name, sprite };
  });
  const [width, height] = piece.size;
  return { part, size: { width, height }, stamps };
}

function parseSprite(name: string, text: string): CaseSprite {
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
