import { between, bottom, centreX, centreY, clamp, grow, intersect, right, toDevice, type Grid } from './geometry.js';
import { BUTTONS, type Button, type Rect } from './types.js';

// Each button gets a cell of its own, cut from the safe area, and its hit area is the part of that cell
// near its art. So hit areas cannot overlap, however the art is squeezed.

/** A fingertip, in CSS pixels. */
const FINGER = 44;
/** Case pixels round a button's art that still press it. */
const REACH = 7;

type ByButton = Record<Button, Rect>;

function forButtons(rectOf: (button: Button) => Rect): ByButton {
  const rects: Partial<ByButton> = {};
  for (const button of BUTTONS) rects[button] = rectOf(button);
  return rects as ByButton;
}

/** Where to part two centres that lie between two ends, leaving a finger's room on each side if possible. */
function cut(start: number, first: number, second: number, end: number, finger: number): number {
  const fair =
    2 * finger > end - start ? (first + second) >> 1 : clamp((first + second) >> 1, start + finger, end - finger);
  return clamp(clamp(fair, first + 1, second), start, end);
}

function padCells(art: ByButton, zone: Rect, finger: number): Pick<ByButton, 'up' | 'down' | 'left' | 'right'> {
  const [x, y] = [centreX(art.up), centreY(art.left)];
  const half = Math.ceil(Math.max(finger, art.up.width) / 2);
  // The middle presses nothing, unless the side arms need its room.
  const dead = clamp(Math.min(x - zone.x, right(zone) - x) - finger, 0, art.up.width >> 1);
  const cell = (left: number, top: number, rightEdge: number, bottomEdge: number): Rect =>
    intersect(zone, between(left, top, rightEdge, bottomEdge));
  return {
    up: cell(x - half, zone.y, x + half, y - half),
    down: cell(x - half, y + half, x + half, bottom(zone)),
    left: cell(zone.x, y - half, x - dead, y + half),
    right: cell(x + dead, y - half, right(zone), y + half),
  };
}

function actionCells(art: ByButton, zone: Rect, finger: number): Pick<ByButton, 'a' | 'b'> {
  const x = cut(zone.x, centreX(art.b), centreX(art.a), right(zone), finger);
  return { b: between(zone.x, zone.y, x, bottom(zone)), a: between(x, zone.y, right(zone), bottom(zone)) };
}

/** The part of a cell near the art, widened to a finger where the cell allows. */
function near(art: Rect, cell: Rect, reach: number, finger: number): Rect {
  const hit = intersect(grow(art, reach), cell);
  const width = Math.min(cell.width, Math.max(hit.width, finger));
  const height = Math.min(cell.height, Math.max(hit.height, finger));
  return {
    x: clamp(hit.x - ((width - hit.width) >> 1), cell.x, right(cell) - width),
    y: clamp(hit.y - ((height - hit.height) >> 1), cell.y, bottom(cell) - height),
    width,
    height,
  };
}

export const fingerSize = (ratio: number): number => Math.ceil(FINGER * ratio);

type CellsOf = (art: ByButton, finger: number) => ByButton;

function hitAreas(frames: ByButton, grid: Grid, ratio: number, cellsOf: CellsOf): ByButton {
  const art = forButtons((button) => toDevice(frames[button], grid));
  // In a small case, a whole finger for one arrow would swallow the centres of the others.
  const finger = Math.min(fingerSize(ratio), Math.floor(1.7 * art.up.width));
  const cells = cellsOf(art, finger);
  return forButtons((button) => near(art[button], cells[button], REACH * grid.scale, finger));
}

/** The pad has the left zone; in the right one, `menu` is above `a` and `b`. Zones are in device pixels. */
export function landscapeHits(frames: ByButton, grid: Grid, ratio: number, left: Rect, zone: Rect): ByButton {
  return hitAreas(frames, grid, ratio, (art, finger) => {
    const y = cut(zone.y, centreY(art.menu), centreY(art.a), bottom(zone), finger);
    return {
      ...padCells(art, left, finger),
      ...actionCells(art, between(zone.x, y, right(zone), bottom(zone)), finger),
      menu: between(zone.x, zone.y, right(zone), y),
    };
  });
}

/** The pad on the left, `a` and `b` on the right, and `menu` low between them. */
export function portraitHits(frames: ByButton, grid: Grid, ratio: number, zone: Rect): ByButton {
  return hitAreas(frames, grid, ratio, (art, finger) => {
    const x = cut(zone.x, centreX(art.right), centreX(art.b), right(zone), 2 * finger);
    const pad = padCells(art, between(zone.x, zone.y, x, bottom(zone)), finger);
    const y = Math.max(bottom(pad.right), cut(zone.y, centreY(art.b), centreY(art.menu), bottom(zone), finger));
    return {
      ...pad,
      ...actionCells(art, between(x, zone.y, right(zone), y), finger),
      menu: between(right(pad.down), y, right(zone), bottom(zone)),
    };
  });
}
