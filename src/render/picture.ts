import type { Button, Layout, Size } from '../layout/types.js';
import type { Theme } from '../palette/index.js';
import type { ButtonLook } from './case-quads.js';

/** One image of the game: palette indexes, top row first. */
export interface Frame extends Size {
  pixels: Uint8Array;
}

/** Everything that decides what a case shows. Only the frame's pixels may be changed in place. */
export interface Picture {
  box: Size;
  layout: Layout;
  theme: Theme;
  looks: Record<Button, ButtonLook>;
  frame: Frame;
}
