import type { Size } from '../layout/types.js';
import type { Piece } from './geometry.js';
import type { Layer } from './layer.js';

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
