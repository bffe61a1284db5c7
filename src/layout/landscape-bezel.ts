import { BRANDED_WIDTH, BROW, CHIN, RIM, SLIM_CHIN, THINNEST_BEZEL } from './frames.js';
import { between, bottom, clamp, right } from './geometry.js';
import type { Rect, ScreenFit } from './types.js';

// How thick the bezel of a landscape case is on each side. Every figure is in case pixels.

/** The width of a wing that the pad and its well want before the bezel gets any. */
const PAD_ROOM = 45;
/** The width under which the pad's arms would be too thin for their icons. */
const SMALL_PAD_ROOM = 37;
/** The width that the round dish wants. */
const DISH_ROOM = 50;
/** The shell that the `largest` fit keeps bare between what lies on a wing and the rim or the bezel. */
export const WING_MARGIN = 2;
/** The dish with that margin on both sides. */
const CLEAR_DISH_ROOM = 52;
/** The width of a wing that holds the dish and the ribs beside it. */
const FULL_WING = 66;
/** The thickest that a strip with no print on it gets, above or below the game. */
const PLAIN_STRIP = 7;
/** The thickest that the sides get, unless a narrow game needs more for the wordmark. */
const THICKEST_SIDE = 11;
/** The thickness of a side that still reads as a frame round the surround's dark line. */
const SLIM_SIDE = 4;

export interface BezelRoom {
  /** The cells that the game covers. */
  window: Rect;
  shell: Rect;
  face: Rect;
  /** The usable face on each side of the window. */
  spare: number;
  /** False if the bezel runs from the top of the shell to its bottom. */
  recessed: boolean;
}

const band = ({ window, shell }: BezelRoom, side: number): Rect =>
  between(window.x - side, shell.y, right(window) + side, bottom(shell));

const recess = ({ window }: BezelRoom, side: number, brow: number, chin: number): Rect =>
  between(window.x - side, window.y - brow, right(window) + side, bottom(window) + chin);

/** Thick sides round a thin top would look like two slabs, not a frame. */
const thickestSide = ({ window, shell }: BezelRoom): number =>
  clamp(window.y - shell.y - RIM, SLIM_SIDE, THICKEST_SIDE);

/** Leaves some shell above and below it, and grows a chin for the wordmark if it can. */
function steadyBezel(room: BezelRoom): Rect {
  const { window, face, spare } = room;
  const side =
    spare >= DISH_ROOM + SLIM_SIDE
      ? clamp((spare - DISH_ROOM + 2) >> 1, THINNEST_BEZEL, thickestSide(room))
      : clamp(spare - PAD_ROOM, spare < 40 ? 0 : 2, 6);
  if (!room.recessed) return band(room, side);

  const [above, below] = [window.y - face.y, bottom(face) - bottom(window)];
  const branded = below >= CHIN + RIM;
  const brow = clamp(above - RIM, THINNEST_BEZEL, branded ? BROW : Math.min(PLAIN_STRIP, below - 1));
  return recess(room, side, brow, branded ? CHIN : clamp(below - RIM, THINNEST_BEZEL, PLAIN_STRIP));
}

/** Stays a frame beside the narrow wings of a wide game, and takes up the slack beside a tall one. */
function largestBezel(room: BezelRoom): Rect {
  const { window, face, spare } = room;
  const wing = spare >= CLEAR_DISH_ROOM + THINNEST_BEZEL ? CLEAR_DISH_ROOM : PAD_ROOM;
  const thinnest = clamp(spare - SMALL_PAD_ROOM, 0, THINNEST_BEZEL);
  const framing = clamp((spare - wing + THINNEST_BEZEL) >> 1, thinnest, thickestSide(room));
  const slack = spare - FULL_WING;
  if (!room.recessed) return band(room, clamp(slack, framing, THICKEST_SIDE));

  const [above, below] = [window.y - face.y, bottom(face) - bottom(window)];
  const forWordmark = Math.ceil((BRANDED_WIDTH - window.width) / 2);
  if (below < SLIM_CHIN + RIM || forWordmark > Math.max(framing, slack)) {
    const strip = clamp(below - RIM, THINNEST_BEZEL, PLAIN_STRIP);
    return recess(room, framing, clamp(above - RIM, THINNEST_BEZEL, strip + 1), strip);
  }
  return recess(room, Math.max(framing, forWordmark), BROW, Math.min(CHIN, below - RIM));
}

export const LANDSCAPE_BEZELS: Record<ScreenFit, (room: BezelRoom) => Rect> = {
  steady: steadyBezel,
  largest: largestBezel,
};
