import { around, clamp, union } from './geometry.js';
import type { Rect, Size } from './types.js';

/** Case pixels that a button stands above the shell. */
const RISE = 2;
const ROUND_BUTTON = 19;
const SMALL_BUTTON = 13;

export type Pad = Record<'pad' | 'padRow' | 'padColumn' | 'hub' | 'up' | 'down' | 'left' | 'right', Rect>;
export type Actions = Record<'actions' | 'a' | 'b', Rect>;

/** Odd sizes have a middle pixel for the icon. */
const oddUpTo = (limit: number): number => Math.max(1, (Math.floor(limit) - 1) | 1);

function withBars(pad: Rect, hub: Rect, up: Rect, down: Rect, left: Rect, right: Rect): Pad {
  return { pad, hub, up, down, left, right, padRow: union(left, right), padColumn: union(up, down) };
}

/** One cross, whose arms are the buttons. */
export function joinedPad(x: number, y: number, room: Size): Pad {
  const arm = oddUpTo(Math.min(13, (room.width - 2) / 3, (room.height - 2 - RISE) / 3));
  const pad = around(x, y, 3 * arm + 2, 3 * arm + 2 + RISE);
  const at = (column: number, row: number, height: number): Rect => ({
    x: pad.x + 1 + column * arm,
    y: pad.y + 1 + row * arm,
    width: arm,
    height,
  });
  return withBars(pad, at(1, 1, arm), at(1, 0, arm), at(1, 2, arm + RISE), at(0, 1, arm + RISE), at(2, 1, arm + RISE));
}

/** Four keys round an empty middle. */
export function separatePad(x: number, y: number, room: Size): Pad {
  const width = oddUpTo(Math.min(15, room.width / 3, room.height / 3 - RISE));
  const height = width + 1;
  const at = (column: number, row: number): Rect => around(x + column * width, y + row * height, width, height);
  return withBars(around(x, y, 3 * width, 3 * height), at(0, 0), at(0, -1), at(0, 1), at(-1, 0), at(1, 0));
}

/** The width of `a` and `b`, which become small keys where the round buttons do not fit. */
function actionWidth(room: Size): number {
  if (room.width >= 33 && room.height >= 60) return ROUND_BUTTON;
  return oddUpTo(Math.min(SMALL_BUTTON, room.width / 2, room.height / 3 - 1));
}

/** `b` below and to the left of `a`; the narrower the room, the steeper. */
export function actionPair(x: number, y: number, room: Size): Actions {
  const width = actionWidth(room);
  const height = width;
  const across = clamp(room.width - width - 2, Math.min(width, 13), width);
  const down = across >= width ? (width + 3) >> 1 : height;
  const b = around(x - (across >> 1), y + (down >> 1), width, height);
  const a = { x: b.x + across, y: b.y - down, width, height };
  return { actions: union(a, b), a, b };
}

export function menuSize(room: Size): Size {
  const height = Math.min(SMALL_BUTTON, actionWidth(room));
  return { width: height < SMALL_BUTTON ? height : Math.min(17, oddUpTo(room.width / 2)), height };
}
