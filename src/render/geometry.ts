import type { Layout, Rect, Size } from '../layout/types.js';

/** Where a small image goes in the box, and how many device pixels each of its texels covers. */
export interface Placement {
  rect: Rect;
  scale: number;
}

/** Texels of a layer, and the device pixels that they are enlarged to. */
export interface Piece {
  from: Rect;
  to: Rect;
}

export function wholeOf({ width, height }: Size): Rect {
  return { x: 0, y: 0, width, height };
}

/**
 * The cells of the case grid that hold art and show in the box. The rest is plain background, so the case layer
 * stays small in a box of any length.
 */
export function casePlacement({ parts, buttons, grid, caseScale: scale }: Layout, box: Size): Placement {
  const rects = [...parts, ...Object.values(buttons)].map(({ rect }) => rect);
  const extent = (axis: 'x' | 'y', side: keyof Size): [start: number, length: number] => {
    const low = Math.max(0, Math.min(...rects.map((rect) => rect[axis])));
    const high = Math.min(box[side], Math.max(...rects.map((rect) => rect[axis] + rect[side])));
    const start = grid[axis] + Math.floor((low - grid[axis]) / scale) * scale;
    return [start, Math.max(1, Math.ceil((high - start) / scale)) * scale];
  };
  const [x, width] = extent('x', 'width');
  const [y, height] = extent('y', 'height');
  return { rect: { x, y, width, height }, scale };
}

type Span = [from: number, cells: number, to: number, pixels: number];

/** Cuts a run of device pixels into a part of a cell, whole cells, and a part of a cell. */
function spans(origin: number, scale: number, start: number, end: number): Span[] {
  const result: Span[] = [];
  for (let at = start; at < end;) {
    const cell = Math.floor((at - origin) / scale);
    const into = at - origin - cell * scale;
    const whole = into === 0 ? Math.floor((end - at) / scale) : 0;
    const pixels = whole > 0 ? whole * scale : Math.min(scale - into, end - at);
    result.push([cell, Math.max(whole, 1), at, pixels]);
    at += pixels;
  }
  return result;
}

/**
 * The copies that enlarge a layer over `area`. A viewport that has to be clipped may be rounded, so none is:
 * each piece lies in the box, and along each axis it is either whole cells or a part of a single cell.
 */
export function enlargedPieces({ rect, scale }: Placement, area: Rect, box: Size): Piece[] {
  const cut = (axis: 'x' | 'y', side: keyof Size): Span[] =>
    spans(
      rect[axis],
      scale,
      Math.max(0, rect[axis], area[axis]),
      Math.min(box[side], rect[axis] + rect[side], area[axis] + area[side]),
    );
  const columns = cut('x', 'width');
  return cut('y', 'height').flatMap(([row, rows, y, height]) =>
    columns.map(([column, cells, x, width]) => ({
      from: { x: column, y: row, width: cells, height: rows },
      to: { x, y, width, height },
    })),
  );
}
