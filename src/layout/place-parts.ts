import type { Anchors, Arrangement } from './anchors.js';
import { contains, grow, overlaps, toDevice, type Grid } from './geometry.js';
import type { Part, Position, SkinPart } from './make-skin.js';
import type { Button, PlacedPart, Rect, ScreenFit, Size } from './types.js';

// Hangs a skin's parts on an arrangement's anchors. Figures are in case pixels until a stamp becomes a PlacedPart.

/** The least gap between two ornaments. */
const ORNAMENT_GAP = 1;
/** The least gap between an ornament and a button, whose well reaches a little past its art. */
const BUTTON_GAP = { ornament: 2, underlay: 1 };
/** A piece stretches a pixel at a time, whereas a sprite stretches by whole repeats. */
const PIECE_STEP = { width: 1, height: 1 };
const CENTRED = [null, null, null, null] as const;
const NO_SHIFT = [0, 0] as const;
const NO_LIMIT = [Infinity, Infinity] as const;

/** The inset at one end of an axis, or null if that end is free. */
type End = number | null;

/** The length of something along one axis: stretched if both ends are held, and 0 if it then has too little room. */
function lengthIn(room: number, before: End, after: End, least: number, most: number, step: number): number {
  if (before === null || after === null) return least;
  const length = Math.min(most, room - before - after);
  return length < least ? 0 : length - ((length - least) % step);
}

/** Where it starts along that axis: against the one end that is held, or else halfway between the two. */
function offsetIn(room: number, before: End, after: End, length: number): number {
  if (after === null) return before ?? (room - length) >> 1;
  if (before === null) return room - after - length;
  return before + ((room - before - after - length) >> 1);
}

/** Where something of a given least size goes in `outer`, or nothing if it cannot shrink that far. */
function placeIn(outer: Rect, position: Position, least: Size, step: Size): Rect | undefined {
  const [top, right, bottom, left] = position.inset ?? CENTRED;
  const [shiftX, shiftY] = position.shift ?? NO_SHIFT;
  const [mostWidth, mostHeight] = position.max ?? NO_LIMIT;
  const width = lengthIn(outer.width, left, right, least.width, mostWidth, step.width);
  const height = lengthIn(outer.height, top, bottom, least.height, mostHeight, step.height);
  if (width === 0 || height === 0) return undefined;
  return {
    x: outer.x + offsetIn(outer.width, left, right, width) + shiftX,
    y: outer.y + offsetIn(outer.height, top, bottom, height) + shiftY,
    width,
    height,
  };
}

/** The stamps of a part whose piece lies at `bounds`. A stamp that would stick out of the piece is left out. */
function placeStamps({ part, stamps }: SkinPart, bounds: Rect, grid: Grid): PlacedPart[] {
  const { piece, button, material = 'pre-game' } = part;
  const placed: PlacedPart[] = [];
  for (const { stamp, name, sprite } of stamps) {
    const cells = placeIn(bounds, stamp, sprite, { width: sprite.repeatX.length, height: sprite.repeatY.length });
    if (!cells || !contains(bounds, cells)) continue;
    const made: PlacedPart = { piece, sprite: name, rect: toDevice(cells, grid), role: stamp.role, material };
    // A layout is plain data, so a field with no value is absent.
    if (button) made.button = button;
    if (stamp.sink) made.sink = stamp.sink;
    if (stamp.pressed) made.pressed = stamp.pressed;
    if (stamp.greyed) made.greyed = stamp.greyed;
    placed.push(made);
  }
  return placed;
}

/** What an ornament has to keep clear of, besides the game. */
interface Obstacles {
  buttons: readonly Rect[];
  ornaments: Rect[];
}

/** Whether an ornament at `bounds` lies where it must, clear of the game, the buttons and the earlier ornaments. */
function ornamentFits(part: Part, bounds: Rect, anchors: Anchors, { buttons, ornaments }: Obstacles): boolean {
  const within = part.within && anchors[part.within];
  if (!within || !contains(within, bounds)) return false;
  if (!part.underlay && anchors.surround && overlaps(bounds, anchors.surround)) return false;

  const nearOrnaments = grow(bounds, ORNAMENT_GAP);
  if (ornaments.some((other) => overlaps(nearOrnaments, other))) return false;

  const nearButtons = grow(bounds, part.underlay ? BUTTON_GAP.underlay : BUTTON_GAP.ornament);
  const runsUnder = part.underlay ? anchors[part.anchor] : undefined;
  return buttons.every((button) => !overlaps(nearButtons, button) || (runsUnder && contains(runsUnder, button)));
}

/** Places those of a skin's parts that suit the fit and the design's buttons, and have room. Back to front. */
export function placeParts(
  parts: readonly SkinPart[],
  { anchors, grid }: Arrangement,
  buttons: readonly Button[],
  fit: ScreenFit,
): PlacedPart[] {
  const placed: PlacedPart[] = [];
  const obstacles: Obstacles = { buttons: buttons.flatMap((button) => anchors[button] ?? []), ornaments: [] };
  const chosen = new Set<string>();
  const isWanted = (part: Part): boolean =>
    (!part.fit || part.fit === fit) &&
    (!part.button || buttons.includes(part.button)) &&
    (!part.oneOf || !chosen.has(part.oneOf));

  for (const skinPart of parts) {
    const { part, size } = skinPart;
    const anchor = anchors[part.anchor];
    if (!anchor || !isWanted(part)) continue;
    const bounds = placeIn(anchor, part, size, PIECE_STEP);
    if (!bounds || (part.within && !ornamentFits(part, bounds, anchors, obstacles))) continue;
    if (part.within) obstacles.ornaments.push(bounds);
    if (part.oneOf) chosen.add(part.oneOf);
    placed.push(...placeStamps(skinPart, bounds, grid));
  }
  return placed;
}
