import type { Rect, Size } from '../layout/types.js';
import type { Piece } from './geometry.js';
import type { Layer } from './layer.js';
import type { Compositor } from './picture.js';

/** A canvas in the element that layers are enlarged onto. */
export interface Display {
  readonly canvas: HTMLCanvasElement;
  /** Gives the canvas one pixel for each device pixel of the box. False if it cannot be that large. */
  resize(box: Size): boolean;
  /** Fills the canvas with a `#rrggbb` colour. */
  clear(colour: string): void;
  enlarge(layer: Layer, pieces: readonly Piece[]): void;
}

/** Setting a canvas's size reallocates it even when the size is the same. */
export function resizeCanvas(canvas: HTMLCanvasElement | OffscreenCanvas, width: number, height: number): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

function cssFor({ x, y, width, height }: Rect, { pixelRatio, snap }: Compositor): string {
  const css = (pixels: number): string => `${pixels / pixelRatio}px`;
  return `left: ${css(x + snap.x)}; top: ${css(y + snap.y)}; width: ${css(width)}; height: ${css(height)}`;
}

/** Puts a display over a rectangle of the box's device pixels, or with no compositor leaves it to the page's styles. */
export function position({ canvas }: Display, rect: Rect, compositor: Compositor | undefined): void {
  canvas.style.cssText = compositor ? cssFor(rect, compositor) : '';
}

export function discard(display: Display | undefined): void {
  // Shrinking frees its memory now, not at the next garbage collection.
  display?.resize({ width: 1, height: 1 });
  display?.canvas.remove();
}
