import { clamp, contains, overlaps } from '../layout/geometry.js';
import { layoutCase } from '../layout/index.js';
import type { Insets, Layout, Point, ScreenFit, Size } from '../layout/types.js';
import type { Measurement } from './measure.js';

/** How a game wants to be shown: on a screen of whole pixels, or failing that on one of its shape. */
export type Wish = { fit: ScreenFit } & ({ size: Size; shape?: Size } | { size?: Size; shape: Size });

/** A case laid out for a measured box. */
export interface Fit {
  measured: Measurement;
  /** The measured size, within the limits of `layoutCase`. */
  box: Size;
  wish: Wish;
  /** In game pixels, which for a game with only a shape are device pixels. */
  screen: Size;
  layout: Layout;
}

const LONGEST_SIDE = 65536;

/** Undefined for an empty box, which is no error: the element waits. */
export function fitCase(measured: Measurement, wish: Wish): Fit | undefined {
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
  const space = { ...box, pixelRatio, insets, fit: wish.fit };
  const whole = wish.size && layoutCase({ ...space, screen: wish.size });
  const layout = whole && (!wish.shape || hasRoom(whole, box)) ? whole : layoutCase({ ...space, shape: wish.shape });
  const screen = { width: layout.game.width / layout.gameScale, height: layout.game.height / layout.gameScale };
  return { measured, box, wish, screen, layout };
}

/** Whether all of the game is in the box, and clear of the buttons. */
function hasRoom({ game, buttons }: Layout, box: Size): boolean {
  const covered = Object.values(buttons).some(({ rect, hit }) => overlaps(rect, game) || overlaps(hit, game));
  return !covered && contains({ x: 0, y: 0, ...box }, game);
}

export function sameWish(a: Wish, b: Wish): boolean {
  return a.fit === b.fit && a.shape === b.shape && a.size?.width === b.size?.width && a.size?.height === b.size?.height;
}

/** The device pixel under an event on the surface. The browser has already undone CSS transforms in its offsets. */
export function pointOf({ box, measured: { css } }: Fit, event: PointerEvent): Point {
  return { x: (event.offsetX * box.width) / css.width, y: (event.offsetY * box.height) / css.height };
}
