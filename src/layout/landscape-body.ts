import {
  BROW,
  CHIN,
  faceOf,
  recessAround,
  RIM,
  SHELL_THICKNESS,
  sideForWordmark,
  SLIM_CHIN,
  SURROUND,
  THINNEST_BEZEL,
  type Body,
} from './anchors.js';
import { between, bottom, clamp, right } from './geometry.js';
import type { Rect, ScreenFit } from './types.js';

// The face and the bezel of a landscape case. On each side of the game, the bezel and a wing of controls share the
// width that is left. Every figure is in case pixels.

/** The shell above and below the game that a recessed bezel needs. With less, the bezel is a band. */
const RECESS_ROOM = { above: 6, below: 7 };
/** The face under the game that the shell's lower side gets thinner to make room for. */
const FACE_UNDER_GAME = 5;
/** The shell's lower side: the least under a recessed bezel, and what it always is with a band. */
const THICKNESS = { least: 3, withBand: 5 };

/** The widths of wing that hold more and more. */
const WING_FOR = {
  /** A pad whose arms are just wide enough for their icons. */
  smallPad: 37,
  /** A full pad and its well. */
  pad: 45,
  /** The round dish under the pad. */
  dish: 50,
  /** The dish, with bare shell between it and the rim or the bezel. */
  clearDish: 52,
  /** The dish, and the ribs beside it. */
  ribs: 66,
};

/** The thickest that a brow or a chin gets with no print on it. */
const PLAIN_STRIP = 7;
/** How much thicker than a plain chin the brow may be. */
const BROW_EXTRA = 1;
/** The thickest that the sides get, unless a narrow game needs more for the wordmark. */
const THICKEST_SIDE = 11;
/** The thinnest side that still looks like a border round the surround. */
const SLIM_SIDE = 4;
/** The range of a side next to a wing that has no room for the dish. */
const TIGHT_SIDE = { least: 2, most: 6 };
/** With less width than this beside the game, the `steady` bezel has no sides, and the pad gets all of it. */
const LEAST_SPARE_FOR_SIDES = 40;

/** What the bezel has to fit in. */
interface BezelRoom extends Omit<Body, 'bezel'> {
  /** The usable face on each side of the game, which the bezel's side and the wing share. */
  spare: number;
}

/** A bezel from the top of the shell to its bottom. */
function band({ opening, shell }: BezelRoom, side: number): Rect {
  return between(opening.x - side, shell.y, right(opening) + side, bottom(shell));
}

/** The most that a brow and a chin can take, if they leave a rim's width of the face above and below them. */
function stripRoom({ opening, face }: BezelRoom): { brow: number; chin: number } {
  return { brow: opening.y - face.y - RIM, chin: bottom(face) - bottom(opening) - RIM };
}

/** The sides are no thicker than the top can be, so that the bezel looks like one border. */
function thickestSide({ opening, shell }: BezelRoom): number {
  return clamp(opening.y - shell.y - RIM, SLIM_SIDE, THICKEST_SIDE);
}

/** The side takes half of the width that the dish leaves. With no room for the dish, it takes what the pad leaves. */
function steadySide(room: BezelRoom): number {
  const { spare } = room;
  if (spare < LEAST_SPARE_FOR_SIDES) return 0;
  if (spare < WING_FOR.dish + SLIM_SIDE) return clamp(spare - WING_FOR.pad, TIGHT_SIDE.least, TIGHT_SIDE.most);
  return clamp(SURROUND + ((spare - WING_FOR.dish) >> 1), THINNEST_BEZEL, thickestSide(room));
}

/** The bezel of the `steady` fit, which has a chin for the wordmark if the face is tall enough. */
function steadyBezel(room: BezelRoom): Rect {
  const side = steadySide(room);
  if (!room.recessed) return band(room, side);

  const most = stripRoom(room);
  if (most.chin >= CHIN) return recessAround(room.opening, side, clamp(most.brow, THINNEST_BEZEL, BROW), CHIN);
  const brow = clamp(most.brow, THINNEST_BEZEL, Math.min(PLAIN_STRIP, most.chin + BROW_EXTRA));
  return recessAround(room.opening, side, brow, clamp(most.chin, THINNEST_BEZEL, PLAIN_STRIP));
}

/** The side takes half of the width that the wing leaves, and vanishes only for the sake of a small pad. */
function largestSide(room: BezelRoom): number {
  const { spare } = room;
  const wing = spare >= WING_FOR.clearDish + THINNEST_BEZEL ? WING_FOR.clearDish : WING_FOR.pad;
  const thinnest = clamp(spare - WING_FOR.smallPad, 0, THINNEST_BEZEL);
  return clamp((spare - wing + THINNEST_BEZEL) >> 1, thinnest, thickestSide(room));
}

/** The bezel of the `largest` fit, which widens beside a tall game with the width that full wings do not need. */
function largestBezel(room: BezelRoom): Rect {
  const side = largestSide(room);
  const unneeded = room.spare - WING_FOR.ribs;
  if (!room.recessed) return band(room, clamp(unneeded, side, THICKEST_SIDE));

  const most = stripRoom(room);
  const wordmarkSide = sideForWordmark(room.opening);
  if (most.chin >= SLIM_CHIN && wordmarkSide <= Math.max(side, unneeded)) {
    return recessAround(room.opening, Math.max(side, wordmarkSide), BROW, Math.min(CHIN, most.chin));
  }
  const chin = clamp(most.chin, THINNEST_BEZEL, PLAIN_STRIP);
  return recessAround(room.opening, side, clamp(most.brow, THINNEST_BEZEL, chin + BROW_EXTRA), chin);
}

/** Fits a face and a bezel between the shell and the game. `usable` is the part of the shell that no inset covers. */
export function landscapeBody(shell: Rect, usable: Rect, opening: Rect, fit: ScreenFit): Body {
  const [above, below] = [opening.y - shell.y, bottom(shell) - bottom(opening)];
  const recessed = above >= RECESS_ROOM.above && below >= RECESS_ROOM.below;
  const thickness = recessed ? clamp(below - FACE_UNDER_GAME, THICKNESS.least, SHELL_THICKNESS) : THICKNESS.withBand;
  const face = faceOf(shell, thickness);
  const room = { shell, face, opening, recessed, spare: opening.x - Math.max(face.x, usable.x) };
  return { shell, face, opening, recessed, bezel: fit === 'steady' ? steadyBezel(room) : largestBezel(room) };
}
