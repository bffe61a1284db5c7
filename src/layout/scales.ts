import { clamp, type Grid } from './geometry.js';
import type { Space } from './space.js';
import type { Rect, Size } from './types.js';

/** CSS pixels of the long side that the game leaves to the controls. */
const CONTROLS_ROOM = 300;
/** The share of the short side that the game may take. */
const GAME_SHARE = 0.92;
/** Device pixels of the long side under which the controls have to cover the game. */
const LEAST_ROOM = 70;
/** The most of the box's length that the controls take from a shape, which can shrink to nothing as a screen cannot. */
const CONTROLS_SHARE = 0.5;
/** Device pixels that a shape always leaves them: the least in which seven buttons stay apart. */
const LEAST_SHAPE_ROOM = 40;

/** The case in its own pixels, across its short side and along its long side beside the game. */
const TIGHT = { across: 96, beside: 88 };
const SPACIOUS = { across: 116, beside: 122 };
/** CSS pixels per case pixel at which the pad suits a thumb. The case tightens to stay this large. */
const THUMB_SCALE = 3.4;

/** The least case whose controls keep clear of the rim and the bezel, and leave room for the print. */
const UNCROWDED = { portrait: { across: TIGHT.across, beside: 96 }, landscape: { across: 112, beside: 100 } };
/** Case pixels beside the game for wings with a dish and a full bezel. A shell that stops short of its box has them. */
const FULL_WINGS = 140;
/** CSS pixels per case pixel under which the pad's arms are too small to carry a finger's hit area. */
const FINGER_SCALE = 2;
/** CSS pixels of the short side up to which a box counts as a phone. */
const PHONE_SIDE = 500;

export interface Scales {
  gameScale: number;
  /** In device pixels. */
  gameSize: Size;
  caseScale: number;
  /** True if the controls lie over the game. */
  cramped: boolean;
  /** Device pixels of the safe area's long side that the controls may use. */
  room: number;
  /** The most that the shell stretches to, in device pixels. */
  longest: number;
  /** True if the box is small enough to be held by its ends. */
  phone: boolean;
}

/** The safe area's extent across the box's short side and along its long one. */
function extents({ width, height, safe }: Space): { across: number; along: number } {
  return width < height ? { across: safe.width, along: safe.height } : { across: safe.height, along: safe.width };
}

/** The most that the game may measure, if it leaves `room` device pixels to the controls. */
function gameLimits(space: Space, room: number): Size {
  const { across, along } = extents(space);
  const mostAcross = Math.min(GAME_SHARE * Math.min(space.width, space.height), across);
  return space.width < space.height
    ? { width: mostAcross, height: along - room }
    : { width: along - room, height: mostAcross };
}

function screenScale(space: Space): number {
  const { screen } = space;
  const most = gameLimits(space, CONTROLS_ROOM * space.ratio);
  // With `steady`, the screen's longer side counts both ways, so that turning the device keeps the game's size.
  const scale =
    space.fit === 'steady'
      ? Math.min(most.width, most.height) / Math.max(screen.width, screen.height)
      : Math.min(most.width / screen.width, most.height / screen.height);
  return Math.max(1, Math.floor(scale));
}

/** One side meets its limit and the other is rounded, so the result, given as a shape, comes out the same again. */
function largestOfShape(space: Space, aspect: number): Size {
  const share = CONTROLS_SHARE * Math.max(space.width, space.height);
  const most = gameLimits(space, clamp(CONTROLS_ROOM * space.ratio, LEAST_SHAPE_ROOM, share));
  const [width, height] = [Math.max(1, Math.floor(most.width)), Math.max(1, Math.floor(most.height))];
  return { width: clamp(Math.round(height * aspect), 1, width), height: clamp(Math.round(width / aspect), 1, height) };
}

function chooseCaseScale(space: Space, room: number): number {
  const { across } = extents(space);
  const fitting = (size: typeof TIGHT): number => Math.min(across / size.across, room / size.beside);
  const thumbSized = Math.max(
    1,
    Math.floor(Math.min(fitting(TIGHT), Math.max(fitting(SPACIOUS), THUMB_SCALE * space.ratio))),
  );
  if (space.fit === 'steady') return thumbSized;

  // A game that is as large as can be leaves the controls little room, so the case gets finer rather than crowded.
  const uncrowded = Math.floor(fitting(space.width < space.height ? UNCROWDED.portrait : UNCROWDED.landscape));
  return Math.min(thumbSized, Math.max(uncrowded, Math.ceil(FINGER_SCALE * space.ratio)));
}

export function chooseScales(space: Space): Scales {
  const { width, height, ratio, screen } = space;
  const short = Math.min(width, height);
  const { across, along } = extents(space);

  const gameScale = space.aspect === undefined ? screenScale(space) : 1;
  const gameSize =
    space.aspect === undefined
      ? { width: screen.width * gameScale, height: screen.height * gameScale }
      : largestOfShape(space, space.aspect);
  const gameAlong = width < height ? gameSize.height : gameSize.width;

  const beside = along - gameAlong;
  const cramped = beside < (space.aspect === undefined ? LEAST_ROOM : LEAST_SHAPE_ROOM);
  const fingerSized = across >= 240 * ratio;
  const room = cramped
    ? Math.min(along, Math.max(LEAST_ROOM, fingerSized ? Math.ceil(CONTROLS_ROOM * ratio) : 0))
    : beside;

  const caseScale = chooseCaseScale(space, room);

  // A phone is held by its ends, so the case fills it; a monitor-wide case would only look silly.
  const phone = short <= PHONE_SIDE * ratio;
  const leastBeside = Math.max(
    CONTROLS_ROOM * Math.max(1, ratio),
    space.fit === 'largest' ? FULL_WINGS * caseScale : 0,
  );
  const longest = Math.ceil(Math.max((phone ? 3 : 2.25) * short, gameAlong + leastBeside));
  return { gameScale, gameSize, caseScale, cramped, room, longest, phone };
}

/** The grid whose cells frame the game evenly, given by its last corner at or before the box's own. */
export function gridAround(game: Rect, scale: number): Grid {
  const corner = (start: number, size: number): number => {
    const spare = Math.ceil(size / scale) * scale - size;
    const edge = start - (spare >> 1);
    return edge - Math.ceil(edge / scale) * scale;
  };
  return { x: corner(game.x, game.width), y: corner(game.y, game.height), scale };
}
