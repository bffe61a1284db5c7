import type { Role } from '../palette/roles.js';

export const BUTTONS = ['up', 'down', 'left', 'right', 'a', 'b', 'menu'] as const;
export type Button = (typeof BUTTONS)[number];

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** In a Layout, device pixels from the top left. */
export interface Rect extends Point, Size {}

export interface Insets {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export const SCREEN_FITS = ['steady', 'largest'] as const;
/** `steady` keeps the game's size when the device turns; `largest` makes it as large as each box allows. */
export type ScreenFit = (typeof SCREEN_FITS)[number];

/** The space that the case fills, in device pixels. */
export interface Box extends Size {
  /** Device pixels per CSS pixel; 1 by default. */
  pixelRatio?: number;
  /** The edges that a notch or a home bar covers. */
  insets?: Insets;
  /** The game's own resolution; 128 × 128 by default. */
  screen?: Size;
  /** How the screen's scale is chosen; `steady` by default. */
  fit?: ScreenFit;
  /**
   * In place of `screen`, for a game with no pixel grid; none by default. Only its proportion counts. The game gets
   * the largest rectangle of this shape, whatever `fit` says, and `gameScale` is 1.
   */
  shape?: Size;
}

export type Orientation = 'portrait' | 'landscape';

/** Whether a part is drawn behind the game or in front of it. */
export type Material = 'pre-game' | 'post-game';

/** One sprite of case-art/, in one colour, at its place. */
export interface PlacedPart {
  /** The piece that this sprite is a layer of, such as `screw`. */
  piece: string;
  sprite: string;
  /** Larger than the sprite where the sprite's middle repeats to fill it. */
  rect: Rect;
  role: Role;
  material: Material;
  /** The button whose state the part follows. */
  button?: Button;
  /** Case pixels that it moves down while its button is pressed. */
  sink?: number;
  /** Its colour while its button is pressed or greyed out, if that differs; `none` hides it. */
  pressed?: Role | 'none';
  greyed?: Role | 'none';
}

/** Where everything goes. Plain data, in whole device pixels. */
export interface Layout {
  orientation: Orientation;
  /** Device pixels per game pixel. */
  gameScale: number;
  /** Device pixels per case pixel. */
  caseScale: number;
  game: Rect;
  /** A corner of the case-pixel grid: the nearest one at or before the box's top left. */
  grid: Point;
  /** For each button, its art and the area that takes a press. */
  buttons: Record<Button, { rect: Rect; hit: Rect }>;
  /** Back to front. */
  parts: readonly PlacedPart[];
}
