import { between, bottom, grow, intersect, right, type Grid } from './geometry.js';
import type { Button, Rect } from './types.js';

type Side = 'Top' | 'Right' | 'Bottom' | 'Left';

/** What the part lists can anchor to. docs/case.md says where each one is. */
export type FrameName =
  | Button
  | 'shell'
  | 'face'
  | 'edge'
  | 'recess'
  | 'band'
  | 'surround'
  | `bezel${Side}`
  | `shell${Side}`
  | 'pad'
  | 'padRow'
  | 'padColumn'
  | 'hub'
  | 'actions'
  | 'aboveControls'
  | 'abovePad'
  | 'belowPad'
  | 'aboveActions'
  | 'belowActions'
  | 'leftGrip'
  | 'rightGrip'
  | 'leftStripes'
  | 'rightStripes'
  | 'sill'
  | 'hinge';

/** Rectangles in case pixels. A part whose frame is missing is left out. */
export type Frames = Partial<Record<FrameName, Rect>>;

/** Everything that one orientation decides. */
export interface Arrangement {
  game: Rect;
  grid: Grid;
  frames: Frames & Record<Button, Rect>;
  hits: Record<Button, Rect>;
}

/** The shell's outline and its lit or shaded rim, in case pixels. */
export const RIM = 2;
/** The most of the shell's lower side that shows, with its outline. */
export const THICKNESS = 6;
/** The bezel above the game where it holds the lamp, and below it where it holds the wordmark. */
export const BROW = 10;
export const CHIN = 16;
/** The least chin, and the least width of bezel, that hold the wordmark. */
export const SLIM_CHIN = 14;
export const BRANDED_WIDTH = 82;
/** The surround's dark line, one line of bezel, and its edge. */
export const THINNEST_BEZEL = 3;

/** The shell, its flat front, and the lower side that gives it thickness. */
export function shellFrames(shell: Rect, thickness: number): Frames & Record<'shell' | 'face', Rect> {
  const face = between(shell.x + RIM, shell.y + RIM, right(shell) - RIM, bottom(shell) - thickness);
  return { shell, face, edge: between(shell.x, bottom(face), right(shell), bottom(shell)) };
}

/** The surround, the bezel's four strips, and the shell's four strips beyond them. */
export function screenFrames(window: Rect, bezel: Rect, face: Rect): Frames {
  const surround = intersect(grow(window, 1), bezel);
  return {
    surround,
    bezelTop: between(bezel.x, bezel.y, right(bezel), surround.y),
    bezelBottom: between(bezel.x, bottom(surround), right(bezel), bottom(bezel)),
    bezelLeft: between(bezel.x, surround.y, surround.x, bottom(surround)),
    bezelRight: between(right(surround), surround.y, right(bezel), bottom(surround)),
    shellTop: between(face.x, face.y, right(face), bezel.y),
    shellBottom: between(face.x, bottom(bezel), right(face), bottom(face)),
    shellLeft: between(face.x, face.y, bezel.x, bottom(face)),
    shellRight: between(right(bezel), face.y, right(face), bottom(face)),
  };
}

/** Case pixels from the top of the face to the stripes, below the screws. */
const STRIPES_DROP = 11;
/** Case pixels from the top of the bezel to where its corner has ended. */
const BEZEL_CORNER = 5;
/** A bezel that starts further down the face than this lets the stripes pass above it. */
const CLEAR_OF_STRIPES = 19;

/** Where stripes that meet the bezel go: on each side of it, below its corner, and off the print on its brow. */
export function stripeFrames(bezel: Rect, face: Rect): Frames {
  if (bezel.y - face.y > CLEAR_OF_STRIPES) return {};
  const top = Math.max(face.y + STRIPES_DROP, bezel.y + BEZEL_CORNER);
  return {
    leftStripes: between(face.x, top, bezel.x, bottom(bezel)),
    rightStripes: between(right(bezel), top, right(face), bottom(bezel)),
  };
}
