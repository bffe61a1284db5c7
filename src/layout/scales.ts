import type { Grid } from './geometry.js';
import type { Space } from './space.js';
import type { Rect } from './types.js';

/** CSS pixels of the long side that the game leaves to the controls. */
const CONTROLS_ROOM = 300;
/** The share of the short side that the game may take. */
const GAME_SHARE = 0.92;
/** Device pixels of the long side under which the controls have to cover the game. */
const LEAST_ROOM = 70;

/** The case in its own pixels, across its short side and along its long side beside the game. */
const TIGHT = { across: 96, beside: 88 };
const SPACIOUS = { across: 116, beside: 122 };
/** CSS pixels per case pixel at which the pad suits a thumb. The case tightens to stay this large. */
const THUMB_SCALE = 3.4;

export interface Scales {
  gameScale: number;
  caseScale: number;
  /** True if the controls lie over the game. */
  cramped: boolean;
  /** Device pixels of the safe area's long side that the controls may use. */
  room: number;
  /** The most that the shell stretches to, in device pixels. */
  longest: number;
}

export function chooseScales({ width, height, ratio, safe, screen }: Space): Scales {
  const portrait = width < height;
  const short = Math.min(width, height);
  const [across, along] = portrait ? [safe.width, safe.height] : [safe.height, safe.width];
  const screenAlong = portrait ? screen.height : screen.width;

  // The screen's longer side counts both ways, so that turning the device keeps the game's size.
  const largest = Math.min(GAME_SHARE * short, across, along - CONTROLS_ROOM * ratio);
  const gameScale = Math.max(1, Math.floor(largest / Math.max(screen.width, screen.height)));

  const beside = along - screenAlong * gameScale;
  const cramped = beside < LEAST_ROOM;
  const fingerSized = across >= 240 * ratio;
  const room = cramped
    ? Math.min(along, Math.max(LEAST_ROOM, fingerSized ? Math.ceil(CONTROLS_ROOM * ratio) : 0))
    : beside;

  const fitting = (size: typeof TIGHT): number => Math.min(across / size.across, room / size.beside);
  const caseScale = Math.max(1, Math.floor(Math.min(fitting(TIGHT), Math.max(fitting(SPACIOUS), THUMB_SCALE * ratio))));

  // A phone is held by its ends, so the case fills it; a monitor-wide case would only look silly.
  const aspect = short <= 500 * ratio ? 3 : 2.25;
  const longest = Math.ceil(Math.max(aspect * short, screenAlong * gameScale + CONTROLS_ROOM * Math.max(1, ratio)));
  return { gameScale, caseScale, cramped, room, longest };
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
