import type { Button, Layout, Size } from '../layout/types.js';
import type { Theme } from '../palette/themes.js';
import type { ButtonLook } from './case-quads.js';
import type { Palette } from './colours.js';
import type { Icons } from './icons.js';

/** Palette indexes, top row first. They may be changed in place. */
export interface IndexedFrame extends Size {
  pixels: Uint8Array;
}

/** An opaque canvas of the frame's size, in its own colours. Each change comes in a new frame object. */
export interface ImageFrame extends Size {
  image: HTMLCanvasElement;
}

/** One image of the game. */
export type Frame = IndexedFrame | ImageFrame;

/** Everything that decides what a case shows. */
export interface Picture {
  box: Size;
  layout: Layout;
  theme: Theme;
  palette: Palette;
  icons: Icons;
  looks: Record<Button, ButtonLook>;
  frame: Frame;
}
