import landscape from '../../case-art/landscape.json';
import pieces from '../../case-art/pieces.json';
import portrait from '../../case-art/portrait.json';
import type { FrameName } from './frames.js';
import type { Button, Material, Orientation, PlacedPart, ScreenFit } from './types.js';

// The shape of case-art's JSON files. docs/case.md describes them, and a test holds the files to it.

/** Top, right, bottom, left. Two facing numbers stretch, one pins, and none centres. */
export type Inset = readonly [number | null, number | null, number | null, number | null];

export interface Placement {
  inset?: Inset;
  shift?: readonly [number, number];
  /** The width and height past which it stops stretching. */
  max?: readonly [number, number];
}

export interface Layer extends Placement, Pick<PlacedPart, 'sprite' | 'role' | 'sink' | 'pressed' | 'greyed'> {}

export interface Piece {
  /** Its width and height; the least, where it is stretched. */
  size: readonly [number, number];
  layers: readonly Layer[];
}

export interface Part extends Placement {
  piece: string;
  anchor: FrameName;
  material?: Material;
  button?: Button;
  /** The sprite for the piece's layer named `icon`. */
  icon?: string;
  /** Of the parts that share a slot, only the first that fits is placed. */
  slot?: string;
  /** Makes it an ornament, which gives way unless it lies in this frame, clear of buttons and other ornaments. */
  within?: FrameName;
  /** An ornament that may run under the screen, and under its anchor's buttons. */
  underlay?: boolean;
  /** The only fit with which it is placed; both by default. A shape counts as `largest`. */
  fit?: ScreenFit;
}

export const PIECES = pieces as unknown as Readonly<Record<string, Piece>>;
export const PART_LISTS = { portrait, landscape } as unknown as Readonly<Record<Orientation, readonly Part[]>>;
