import { damaged, inflate, type Png } from './png-chunks.js';

/** A pass's first column and row, and its steps across and down. */
type Pass = readonly [number, number, number, number];

const PLAIN: Pass[] = [[0, 0, 1, 1]];
const ADAM7: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** `count` pixels start at byte `start`. In reading order, the first is at `place`, and they are `step` apart. */
type RowVisitor = (data: Uint8Array, start: number, count: number, place: number, step: number) => void;

// fast-png puts no bound on what it inflates, so it cannot be given strangers' files.
export function visitRows(png: Png, visit: RowVisitor): void {
  const bits = png.depth * png.channels;
  const passes = (png.interlaced ? ADAM7 : PLAIN).map(([left, top, across, down]) => {
    const columns = Math.ceil((png.width - left) / across);
    const rows = columns > 0 ? Math.ceil((png.height - top) / down) : 0;
    return { left, top, across, down, columns, rows, length: Math.ceil((columns * bits) / 8) };
  });
  const total = passes.reduce((sum, { rows, length }) => sum + rows * (length + 1), 0);
  const data = inflate(png.compressed, total);
  let start = 1;
  for (const { left, top, across, down, columns, rows, length } of passes) {
    for (let row = 0; row < rows; row++, start += length + 1) {
      unfilter(data, start, length, Math.ceil(bits / 8), row > 0);
      visit(data, start, columns, (top + row * down) * png.width + left, across);
    }
  }
}

function unfilter(data: Uint8Array, start: number, length: number, pixelBytes: number, hasAbove: boolean): void {
  const filter = data[start - 1] ?? 0;
  if (filter === 0) return;
  if (filter > 4) throw damaged('a row has an unknown filter');
  for (let at = start; at < start + length; at++) {
    const hasLeft = at - pixelBytes >= start;
    const left = hasLeft ? (data[at - pixelBytes] ?? 0) : 0;
    const above = hasAbove ? (data[at - length - 1] ?? 0) : 0;
    let guess = filter === 1 ? left : filter === 2 ? above : (left + above) >> 1;
    if (filter === 4) guess = paeth(left, above, hasLeft && hasAbove ? (data[at - length - 1 - pixelBytes] ?? 0) : 0);
    data[at] = (data[at] ?? 0) + guess;
  }
}

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}
