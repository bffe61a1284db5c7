import type { Anchors } from './anchors.js';
import { around, clamp, union } from './geometry.js';
import type { Button, Point, Rect, Size } from './types.js';

// The three groups of buttons, and the shape that each takes in the room that it is given. landscape.ts and portrait.ts
// say where the groups go. Every figure is in case pixels.

/** The group that each button belongs to. The action cluster and the system row are listed from left to right. */
const BUTTON_GROUPS = {
  pad: ['up', 'down', 'left', 'right'],
  actions: ['b', 'a'],
  system: ['menu'],
} as const satisfies Record<string, readonly Button[]>;

/** A button of the pad. */
export type Arrow = (typeof BUTTON_GROUPS.pad)[number];

/** The buttons of one design, by group. Any group may be empty. */
export interface ButtonGroups {
  pad: readonly Arrow[];
  actions: readonly Button[];
  system: readonly Button[];
}

/** Sorts a design's buttons into their groups. */
export function groupButtons(buttons: readonly Button[]): ButtonGroups {
  const inDesign = (button: Button): boolean => buttons.includes(button);
  const { pad, actions, system } = BUTTON_GROUPS;
  return { pad: pad.filter(inDesign), actions: actions.filter(inDesign), system: system.filter(inDesign) };
}

/** The pad, in its place. */
export interface Pad {
  /** The art of each arrow that the design has. */
  art: ReadonlyMap<Arrow, Rect>;
  /** The places of all four arms, whether or not the design has their arrows. */
  arms: Record<Arrow, Rect>;
  hub: Rect;
  bounds: Rect;
}

/** Buttons in a level or rising line, in their place. An empty line keeps the place of one button. */
export interface ButtonLine {
  /** The art of each button, from left to right. */
  art: ReadonlyMap<Button, Rect>;
  first: Rect;
  last: Rect;
  bounds: Rect;
}

/** All three groups, in their places. */
export interface PlacedButtons {
  pad: Pad;
  actions: ButtonLine;
  system: ButtonLine;
}

/** How far a button stands above the shell. */
const RISE = 2;
/** The line round the joined pad, and round the action cluster. */
const OUTLINE = 1;
/** A pad is this many arms wide and high, counting its hub. */
const PAD_SPAN = 3;
const WIDEST_ARM = 13;
const WIDEST_ARROW_KEY = 15;
/** How much taller than wide an arrow key is, since its lower side shows. */
const ARROW_KEY_SIDE = 1;

const ROUND_BUTTON = 19;
/** The least room for round action buttons. In less, they become small keys. */
const ROUND_BUTTON_ROOM = { width: 33, height: 60 };
const SMALL_KEY = 13;
/** Small keys shrink until their room holds this many columns and rows of them, with this gap under each row. */
const SMALL_KEY_GRID = { columns: 2, rows: 3, gap: 1 };
/** The least that a round action button lies to the right of the one before it. */
const LEAST_ACTION_STEP = 13;
/** Side by side, each action button is higher than the one before by half of its size and this much. */
const ACTION_LIFT = 2;
const WIDEST_SYSTEM_KEY = 17;
const SYSTEM_KEY_GAP = 4;

/** The largest odd size within a limit. An odd size has a middle pixel for the icon. */
const oddUpTo = (limit: number): number => Math.max(1, (Math.floor(limit) - 1) | 1);

function padOf(arrows: readonly Arrow[], bounds: Rect, hub: Rect, arms: Pad['arms']): Pad {
  return { art: new Map(arrows.map((arrow) => [arrow, arms[arrow]])), arms, hub, bounds };
}

/** A pad that is one cross, whose arms are the buttons. */
export function joinedPad(arrows: readonly Arrow[], centre: Point, room: Size): Pad {
  const outlines = 2 * OUTLINE;
  const arm = oddUpTo(Math.min(WIDEST_ARM, Math.min(room.width - outlines, room.height - outlines - RISE) / PAD_SPAN));
  const side = PAD_SPAN * arm + outlines;
  const bounds = around(centre.x, centre.y, side, side + RISE);
  const hub = { x: bounds.x + OUTLINE + arm, y: bounds.y + OUTLINE + arm, width: arm, height: arm };
  // Every arm shows its lower side, except the top one, which runs into the hub.
  const height = arm + RISE;
  return padOf(arrows, bounds, hub, {
    up: { ...hub, y: hub.y - arm },
    down: { ...hub, y: hub.y + arm, height },
    left: { ...hub, x: hub.x - arm, height },
    right: { ...hub, x: hub.x + arm, height },
  });
}

/** A pad of separate keys round an empty hub. */
export function separatePad(arrows: readonly Arrow[], centre: Point, room: Size): Pad {
  const width = oddUpTo(Math.min(WIDEST_ARROW_KEY, room.width / PAD_SPAN, room.height / PAD_SPAN - RISE));
  const height = width + ARROW_KEY_SIDE;
  const hub = around(centre.x, centre.y, width, height);
  return padOf(arrows, around(centre.x, centre.y, PAD_SPAN * width, PAD_SPAN * height), hub, {
    up: { ...hub, y: hub.y - height },
    down: { ...hub, y: hub.y + height },
    left: { ...hub, x: hub.x - width },
    right: { ...hub, x: hub.x + width },
  });
}

/** The number of steps from the first button of a line to the last. */
const stepsIn = (buttons: readonly Button[]): number => Math.max(0, buttons.length - 1);

function lineOf(buttons: readonly Button[], first: Rect, step: Point): ButtonLine {
  const at = (index: number): Rect => ({ ...first, x: first.x + index * step.x, y: first.y + index * step.y });
  const last = at(stepsIn(buttons));
  return { art: new Map(buttons.map((button, index) => [button, at(index)])), first, last, bounds: union(first, last) };
}

/** The width and height of an action button. */
function actionSize(room: Size): number {
  if (room.width >= ROUND_BUTTON_ROOM.width && room.height >= ROUND_BUTTON_ROOM.height) return ROUND_BUTTON;
  const { columns, rows, gap } = SMALL_KEY_GRID;
  return oddUpTo(Math.min(SMALL_KEY, room.width / columns, room.height / rows - gap));
}

/** The action buttons, in a line that rises to the right. It is steeper if they do not fit side by side. */
export function actionCluster(buttons: readonly Button[], centre: Point, room: Size): ButtonLine {
  const size = actionSize(room);
  const steps = stepsIn(buttons);
  const widestStep = Math.floor((room.width - size - 2 * OUTLINE) / Math.max(1, steps));
  const across = clamp(widestStep, Math.min(size, LEAST_ACTION_STEP), size);
  const up = across >= size ? (size >> 1) + ACTION_LIFT : size;
  const first = around(centre.x - ((steps * across) >> 1), centre.y + ((steps * up) >> 1), size, size);
  return lineOf(buttons, first, { x: across, y: -up });
}

/** A system key is a pill, or a square where the action buttons are smaller than a full key. */
function systemKeySize(room: Size): Size {
  const height = Math.min(SMALL_KEY, actionSize(room));
  const pillWidth = Math.min(WIDEST_SYSTEM_KEY, oddUpTo(room.width / SMALL_KEY_GRID.columns));
  return { width: height < SMALL_KEY ? height : pillWidth, height };
}

/** The size of the system row, which an orientation needs in order to choose its corner. */
export function systemRowSize(buttons: readonly Button[], room: Size): Size {
  const { width, height } = systemKeySize(room);
  return { width: width + stepsIn(buttons) * (width + SYSTEM_KEY_GAP), height };
}

/** The system keys, side by side from the row's top left corner. */
export function systemRow(buttons: readonly Button[], corner: Point, room: Size): ButtonLine {
  const key = systemKeySize(room);
  return lineOf(buttons, { ...corner, ...key }, { x: key.width + SYSTEM_KEY_GAP, y: 0 });
}

/** The hub joined to those of two opposite arms that the design has; nothing if it has neither. */
function padBar({ art, hub }: Pad, ends: readonly Arrow[]): Rect | undefined {
  const arms = ends.flatMap((arrow) => art.get(arrow) ?? []);
  return arms.length > 0 ? arms.reduce(union, hub) : undefined;
}

/** An anchor for each button, and anchors for what buttons share. No anchor stands for a missing button. */
export function controlAnchors({ pad, actions, system }: PlacedButtons): Anchors {
  const hasPad = pad.art.size > 0;
  return {
    pad: hasPad ? pad.bounds : undefined,
    hub: hasPad ? pad.hub : undefined,
    padRow: padBar(pad, ['left', 'right']),
    padColumn: padBar(pad, ['up', 'down']),
    actions: actions.art.size > 1 ? actions.bounds : undefined,
    ...Object.fromEntries([...pad.art, ...actions.art, ...system.art]),
  };
}
