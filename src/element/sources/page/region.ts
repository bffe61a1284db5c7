import { between, bottom, contains, grow, intersect, right, snapped, union } from '../../../layout/geometry.js';
import { isScreenSize } from '../../../layout/space.js';
import type { Rect, Size } from '../../../layout/types.js';

// The arithmetic of a region: the part of a game's window, in its CSS pixels, that the screen shows.

/** Proportions this close are the same, so that rounding does not lay the case out again. */
const SHAPE_TOLERANCE = 0.006;
/** Text over the board's edge is measured with a margin, which alone is no reason for a larger screen. */
const EDGE_TOLERANCE = 7;
/** Less than this much of a pixel is an error of measurement. */
const SLIVER = 0.01;

export const sameSize = (a: Size, b: Size, tolerance = 0): boolean =>
  Math.abs(a.width - b.width) <= tolerance && Math.abs(a.height - b.height) <= tolerance;

export const sameShape = (a: Size, b: Size): boolean =>
  Math.abs((a.width * b.height) / (a.height * b.width) - 1) < SHAPE_TOLERANCE;

export const liesOutside = (rect: Rect, board: Rect): boolean =>
  rect.width > 0 && rect.height > 0 && !contains(grow(board, EDGE_TOLERANCE), rect);

const moved = (rect: Rect, x: number, y: number): Rect => ({ ...rect, x: rect.x + x, y: rect.y + y });

/** Whether something in an element is in a passing animation, such as a "+4" that floats up from a score. */
const isFlying = (element: Element): boolean =>
  element.getAnimations({ subtree: true }).some(({ effect, playState }) => {
    // One that has ended still holds a child where it flew to. An element that has arrived is simply there.
    const arrived = playState === 'finished' && (effect as KeyframeEffect | null)?.target === element;
    return !arrived && effect?.getTiming().iterations !== Infinity;
  });

/** Finds the region round a board and its extras. An extra keeps the room that it once took, so a score cannot shake it. */
export class RegionFinder {
  /** From the board's corner. */
  readonly #extents = new WeakMap<object, Rect>();

  regionOf(board: Rect, extras: readonly { element: Element; measure: () => Rect }[], window: Rect): Rect {
    let region = board;
    for (const { element, measure } of extras) {
      const before = this.#extents.get(element);
      const rect = isFlying(element) ? before && moved(before, board.x, board.y) : measure();
      if (!rect || !liesOutside(rect, board)) continue;
      const now = moved(rect, -board.x, -board.y);
      const stayed = before && Math.abs(before.y - now.y) < 1 && Math.abs(before.x - now.x) < now.width;
      const extent = stayed ? union(before, now) : now;
      this.#extents.set(element, extent);
      region = union(region, intersect(moved(extent, board.x, board.y), window));
    }
    return region;
  }
}

/** Widens a region to whole pixels of the board's grid. Undefined if that is too many for an exact screen. */
export function onGrid(region: Rect, board: Rect, grid: Size): { region: Rect; size: Size } | undefined {
  const cell = { width: board.width / grid.width, height: board.height / grid.height };
  const cellsIn = (length: number, side: keyof Size): number => Math.ceil(length / cell[side] - SLIVER);
  const { x, y, width, height } = between(
    -cellsIn(board.x - region.x, 'width'),
    -cellsIn(board.y - region.y, 'height'),
    cellsIn(right(region) - board.x, 'width'),
    cellsIn(bottom(region) - board.y, 'height'),
  );
  if (!isScreenSize({ width, height })) return undefined;
  const corner = { x: board.x + x * cell.width, y: board.y + y * cell.height };
  return { size: { width, height }, region: { ...corner, width: width * cell.width, height: height * cell.height } };
}

/** A region as the browser paints it. It rounds the board to whole pixels of the frame, and only then scales the frame. */
export function asPainted(region: Rect, board: Rect, paintRatio: number): Rect {
  const painted = snapped(board, paintRatio);
  const [scaleX, scaleY] = [painted.width / board.width, painted.height / board.height];
  return {
    x: painted.x + (region.x - board.x) * scaleX,
    y: painted.y + (region.y - board.y) * scaleY,
    width: region.width * scaleX,
    height: region.height * scaleY,
  };
}

/**
 * Cuts a region so that its canvas pixels are whole device pixels of the screen. A window is whole CSS pixels, so a
 * canvas that follows it may be too large by up to `most` device pixels. Undefined if it is further off than that.
 */
export function trimmedToScreen(region: Rect, pixels: Size, screen: Size, most: number): Rect | undefined {
  const scale = Math.max(1, Math.round(screen.width / pixels.width));
  const [width, height] = [pixels.width * scale, pixels.height * scale];
  const fits = [width - screen.width, height - screen.height].every((extra) => extra > -SLIVER && extra <= most);
  if (!fits) return undefined;
  return { ...region, width: (region.width * screen.width) / width, height: (region.height * screen.height) / height };
}
