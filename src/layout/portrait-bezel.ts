import { BRANDED_WIDTH, BROW, CHIN, RIM, SLIM_CHIN, THICKNESS, THINNEST_BEZEL } from './frames.js';
import { clamp } from './geometry.js';
import type { ScreenFit } from './types.js';

// How a portrait case shares out the room round its game. Every figure is in case pixels.

/** The height that the controls, and the shell's side under them, keep for themselves. */
const DECK = 68;
/** The most that they take in a hinged case. On a deeper deck they would drift out of the thumbs' reach. */
const HINGED_DECK = 91 + THICKNESS;
export const HINGE = 12;
/** The shell above the bezel that holds the screws, the cartridge and the stripes. */
const STRIPED_HEADER = 25;
/** The shell between the bezel and the hinge: the least, and the least that holds a grille. */
const SILL = { bare: 5, grille: 17 };
/** The spare height from which the chin has its full size. */
const FULL_CHIN_SPARE = 24;
/** The shell that shows above the bezel before anything else gets room. */
const LEAST_HEADER = 4;
/** How far down the shell's round corners reach. */
const SHELL_CORNER = 10;
/** The face beside the bezel: where it is only a border, and where it holds a screw and ribs. */
export const FLANK = { bare: 4, dressed: 13 };
const THICKEST_SIDE = 12;
/** The thinnest side that is worth having for the sake of dressed flanks. */
const SLIM_SIDE = 5;

/** The strips above and below the game, from the top down. */
export interface Heights {
  /** The shell above the bezel. */
  header: number;
  brow: number;
  chin: number;
  /** The shell between the bezel and the hinge, if the case has one. */
  sill?: number;
}

/** Shares the height that the controls can spare between the bezel's brow and chin, and the shell above. */
function steadyHeights(room: number): Heights {
  const spare = Math.max(0, room - DECK);
  const header = Math.min(spare >> 1, LEAST_HEADER);
  const thin = Math.min((spare - header) >> 1, 4);
  const chin = spare >= FULL_CHIN_SPARE ? CHIN : thin;
  const brow = spare - header - chin >= BROW ? BROW : thin;
  const left = spare - header - chin - brow;
  return { header: header + (left >= 24 ? Math.max(9, left >> 2) : left >> 3), brow, chin };
}

/** Keeps the wordmark under a tall game. Round a wide one, it makes a hinged lid of the height that is left over. */
function largestHeights(room: number): Heights {
  const strips = room - DECK - LEAST_HEADER;
  if (strips >= SLIM_CHIN + RIM && strips < BROW + CHIN) {
    return { header: LEAST_HEADER, brow: clamp(strips - SLIM_CHIN, THINNEST_BEZEL, BROW), chin: SLIM_CHIN };
  }
  const sill = room - STRIPED_HEADER - BROW - CHIN - HINGE - HINGED_DECK;
  if (sill < SILL.bare) return steadyHeights(room);
  const lowered = (sill - (sill < SILL.grille ? SILL.bare : SILL.grille)) >> 1;
  return { header: STRIPED_HEADER + lowered, brow: BROW, chin: CHIN, sill: sill - lowered };
}

function steadySide(margin: number): number {
  return clamp(margin - RIM - (margin >= 12 ? FLANK.bare : 2), THINNEST_BEZEL, THICKEST_SIDE);
}

/** Beside a tall game, the flanks are either wide enough to dress or only a border, and the wordmark fits. */
function largestSide(margin: number, windowWidth: number): number {
  const wanted = Math.max(SLIM_SIDE, Math.ceil((BRANDED_WIDTH - windowWidth) / 2));
  const dressed = margin - RIM - FLANK.dressed;
  if (dressed >= wanted) return clamp(dressed, wanted, THICKEST_SIDE);
  return Math.max(steadySide(margin), margin - RIM - FLANK.bare);
}

/** A band that starts too high would cut across the shell's round corners, so it gives its brow to the header. */
function largestBandBrow({ header, brow }: Heights): number {
  return header < SHELL_CORNER ? Math.min(brow, THINNEST_BEZEL) : brow;
}

interface PortraitBezel {
  /** Takes the height that the game leaves. */
  heights: (room: number) => Heights;
  /** The thickness of a recessed bezel's sides, from the shell on each side of the game and the game's width. */
  side: (margin: number, windowWidth: number) => number;
  /** The brow of a bezel that runs from edge to edge. */
  bandBrow: (heights: Heights) => number;
}

export const PORTRAIT_BEZELS: Record<ScreenFit, PortraitBezel> = {
  steady: { heights: steadyHeights, side: steadySide, bandBrow: ({ brow }) => brow },
  largest: { heights: largestHeights, side: largestSide, bandBrow: largestBandBrow },
};
