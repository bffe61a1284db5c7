import { clamp } from '../layout/geometry.js';
import { layoutCase } from '../layout/index.js';
import type { Insets, Layout, Point, Size } from '../layout/types.js';
import type { Measurement } from './measure.js';

/** A case laid out for a measured box. */
export interface Fit {
  measured: Measurement;
  /** The measured size, within the limits of `layoutCase`. */
  box: Size;
  screen: Size;
  layout: Layout;
}

const LONGEST_SIDE = 65536;

/** Undefined for an empty box, which is no error: the element waits. */
export function fitCase(measured: Measurement, screen: Size): Fit | undefined {
  if (measured.width < 1 || measured.height < 1) return undefined;
  const box = { width: Math.min(measured.width, LONGEST_SIDE), height: Math.min(measured.height, LONGEST_SIDE) };
  const pixelRatio = clamp(measured.pixelRatio, 0.25, 32);
  // Capped, so that a small case in a notch's corner still has a safe area.
  const inset = (side: keyof Insets, length: number): number =>
    Math.min(Math.round(measured.insets[side] * measured.pixelRatio), Math.floor(length / 3));
  const insets = {
    top: inset('top', box.height),
    right: inset('right', box.width),
    bottom: inset('bottom', box.height),
    left: inset('left', box.width),
  };
  return { measured, box, screen, layout: layoutCase({ ...box, pixelRatio, insets, screen }) };
}

/** The device pixel under an event on the surface. The browser has already undone CSS transforms in its offsets. */
export function pointOf({ box, measured: { css } }: Fit, event: PointerEvent): Point {
  return { x: (event.offsetX * box.width) / css.width, y: (event.offsetY * box.height) / css.height };
}
