import type { Skin } from '../layout/skin.js';
import type { Button, Layout, Point, Size } from '../layout/types.js';
import type { Theme } from '../palette/themes.js';
import type { ButtonLook } from './case-quads.js';
import type { Palette } from './colours.js';
import type { Icons } from './icons.js';

/** Palette indexes, top row first. They may be changed in place. */
export interface IndexedImage extends Size {
  pixels: Uint8Array;
}

/** An opaque canvas of the frame's size, in its own colours. Each change comes in a new frame object. */
export interface CanvasImage extends Size {
  image: HTMLCanvasElement;
}

/** One image of the game. */
export type GameImage = IndexedImage | CanvasImage;

/** How the browser puts a box's canvases on the screen. */
export interface Compositor {
  /** Device pixels for each CSS pixel. */
  pixelRatio: number;
  /** From the box's corner to the device pixel that it is taken to start at, where the browser has not said. */
  snap: Point;
  /** It puts a small canvas on exactly the device pixels that it is given, and enlarges it without blur. */
  enlarges: boolean;
  /** WebKit blurs a WebGL canvas that starts between two CSS pixels, but not a 2D one. */
  blursWebGl: boolean;
}

/** Everything that decides what a case shows. Parts that are the same objects count as unchanged. */
export interface Picture {
  box: Size;
  /** Changes only along with the layout. Without it there is one canvas, and the page's styles place it. */
  compositor?: Compositor;
  layout: Layout;
  skin: Skin;
  theme: Theme;
  palette: Palette;
  icons: Icons;
  looks: Record<Button, ButtonLook>;
  gameImage: GameImage;
}

export function backgroundOf({ theme, palette }: Picture): string {
  return palette[theme.roles.background] as string;
}
