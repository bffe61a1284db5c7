import type { Arrangement } from './frames.js';
import { contains, grow, overlaps, toDevice, type Grid } from './geometry.js';
import type { Axis, Fitting, ReadyPart } from './ready-parts.js';
import { BUTTONS, type PlacedPart, type Rect } from './types.js';

/** Where something goes in a frame, or nothing if it cannot shrink that far. */
function place(frame: Rect, { x, y }: Fitting): Rect | undefined {
  const width = lengthIn(frame.width, x);
  const height = lengthIn(frame.height, y);
  if (width === 0 || height === 0) return undefined;
  return {
    x: frame.x + offsetIn(frame.width, x, width),
    y: frame.y + offsetIn(frame.height, y, height),
    width,
    height,
  };
}

function lengthIn(room: number, { before, after, least, most, step }: Axis): number {
  if (before === null || after === null) return least;
  const length = Math.min(most, room - before - after);
  return length < least ? 0 : length - ((length - least) % step);
}

function offsetIn(room: number, { before, after, shift }: Axis, length: number): number {
  if (after === null) return shift + (before ?? (room - length) >> 1);
  return shift + (before === null ? room - after - length : before + ((room - before - after - length) >> 1));
}

function addLayers(
  placed: PlacedPart[],
  { layers, piece, material, button }: ReadyPart,
  bounds: Rect,
  grid: Grid,
): void {
  for (const layer of layers) {
    const cells = place(bounds, layer);
    if (!cells || !contains(bounds, cells)) continue;
    const made: PlacedPart = { piece, sprite: layer.sprite, rect: toDevice(cells, grid), role: layer.role, material };
    if (button) made.button = button;
    if (layer.sink) made.sink = layer.sink;
    if (layer.pressed) made.pressed = layer.pressed;
    if (layer.greyed) made.greyed = layer.greyed;
    placed.push(made);
  }
}

/** Hangs a part list on an arrangement's frames, back to front. */
export function placeParts(list: readonly ReadyPart[], { frames, grid }: Arrangement): PlacedPart[] {
  const placed: PlacedPart[] = [];
  const filledSlots = new Set<string | undefined>();
  const buttons = BUTTONS.map((button) => frames[button]);
  const ornaments: Rect[] = [];

  const hasRoom = (part: ReadyPart, bounds: Rect, anchor: Rect, within?: Rect): boolean => {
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
    const anchor = frames[part.anchor];
    if (!anchor || filledSlots.has(part.slot)) continue;
    const bounds = place(anchor, part);
    if (!bounds || (part.within && !hasRoom(part, bounds, anchor, frames[part.within]))) continue;
    if (part.within) ornaments.push(bounds);
    if (part.slot) filledSlots.add(part.slot);
    addLayers(placed, part, bounds, grid);
  }
  return placed;
}
