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

/** Puts a canvas over a rectangle of the box's device pixels. */
export function placeCanvas({ style }: HTMLElement, rect: Rect, { pixelRatio, snap }: Compositor): void {
  const css = (pixels: number): string => `${pixels / pixelRatio}px`;
  style.cssText = `left: ${css(rect.x + snap.x)}; top: ${css(rect.y + snap.y)}; width: ${css(rect.width)}; height: ${css(rect.height)}`;
}

export function discard(display: Display | undefined): void {
  // Shrinking frees its memory now, not at the next garbage collection.
  display?.resize({ width: 1, height: 1 });
  display?.canvas.remove();
}
