import type { Arrangement } from './frames.js';
import { contains, grow, overlaps, toDevice, type Grid } from './geometry.js';
import { PIECES, type Inset, type Part, type Piece, type Placement } from './part-lists.js';
import { sprites } from './sprites.js';
import { BUTTONS, type PlacedPart, type Rect } from './types.js';

const CENTRED: Inset = [null, null, null, null];

/** The length that something takes on one axis. Patterns stretch by whole steps. */
function lengthIn(
  room: number,
  before: number | null,
  after: number | null,
  least: number,
  step: number,
  most = Infinity,
): number {
  if (before === null || after === null) return least;
  const length = Math.min(most, room - before - after);
  return length < least ? 0 : length - ((length - least) % step);
}

function offsetIn(room: number, before: number | null, after: number | null, length: number): number {
  if (after === null) return before ?? (room - length) >> 1;
  return before === null ? room - after - length : before + ((room - before - after - length) >> 1);
}

/** Where something of a least size goes in a frame, or nothing if it cannot shrink that far. */
function place(
  frame: Rect,
  how: Placement,
  leastWidth: number,
  leastHeight: number,
  stepX = 1,
  stepY = 1,
): Rect | undefined {
  const inset = how.inset ?? CENTRED;
  const width = lengthIn(frame.width, inset[3], inset[1], leastWidth, stepX, how.max?.[0]);
  const height = lengthIn(frame.height, inset[0], inset[2], leastHeight, stepY, how.max?.[1]);
  if (width === 0 || height === 0) return undefined;
  return {
    x: frame.x + offsetIn(frame.width, inset[3], inset[1], width) + (how.shift?.[0] ?? 0),
    y: frame.y + offsetIn(frame.height, inset[0], inset[2], height) + (how.shift?.[1] ?? 0),
    width,
    height,
  };
}

function addLayers(placed: PlacedPart[], part: Part, piece: Piece, bounds: Rect, grid: Grid): void {
  for (const layer of piece.layers) {
    const name = layer.sprite === 'icon' && part.icon ? part.icon : layer.sprite;
    const sprite = sprites.get(name);
    if (!sprite) throw new Error(`The piece ${part.piece} names a sprite that is missing: ${name}`);
    const cells = place(bounds, layer, sprite.width, sprite.height, sprite.repeatX.length, sprite.repeatY.length);
    if (!cells || !contains(bounds, cells)) continue;
    const made: PlacedPart = {
      piece: part.piece,
      sprite: name,
      rect: toDevice(cells, grid),
      role: layer.role,
      material: part.material ?? 'pre-game',
    };
    if (part.button) made.button = part.button;
    if (layer.sink) made.sink = layer.sink;
    if (layer.pressed) made.pressed = layer.pressed;
    if (layer.greyed) made.greyed = layer.greyed;
    placed.push(made);
  }
}

/** Hangs a part list on an arrangement's frames, back to front. */
export function placeParts(list: readonly Part[], { frames, grid }: Arrangement): PlacedPart[] {
  const placed: PlacedPart[] = [];
  const filledSlots = new Set<string | undefined>();
  const buttons = BUTTONS.map((button) => frames[button]);
  const ornaments: Rect[] = [];

  const hasRoom = (part: Part, bounds: Rect, anchor: Rect, within?: Rect): boolean => {
    if (!within || !contains(within, bounds)) return false;
    if (!part.underlay && frames.surround && overlaps(bounds, frames.surround)) return false;
    const padded = grow(bounds, 1);
    // A button's well reaches a little past its art.
    const wide = grow(bounds, part.underlay ? 1 : 2);
    return (
      !ornaments.some((other) => overlaps(padded, other)) &&
      !buttons.some((button) => overlaps(wide, button) && !(part.underlay && contains(anchor, button)))
    );
  };

  for (const part of list) {
    const piece = PIECES[part.piece];
    if (!piece) throw new Error(`A part names a piece that is missing: ${part.piece}`);
    const anchor = frames[part.anchor];
    if (!anchor || filledSlots.has(part.slot)) continue;
    const bounds = place(anchor, part, piece.size[0], piece.size[1]);
    if (!bounds || (part.within && !hasRoom(part, bounds, anchor, frames[part.within]))) continue;
    if (part.within) ornaments.push(bounds);
    if (part.slot) filledSlots.add(part.slot);
    addLayers(placed, part, piece, bounds, grid);
  }
  return placed;
}
