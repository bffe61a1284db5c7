import { bodyAnchors, stripeAnchors, type Anchors, type Arrangement, type Body } from './anchors.js';
import {
  actionCluster,
  controlAnchors,
  joinedPad,
  systemRow,
  systemRowSize,
  type ButtonGroups,
  type ButtonLine,
  type PlacedButtons,
} from './controls.js';
import { between, bottom, cellsCovering, cellsInside, centreX, centreY, clamp, intersect, right } from './geometry.js';
import { landscapeHitAreas } from './hit-areas.js';
import { landscapeBody } from './landscape-body.js';
import { gridAround, type Scales } from './scales.js';
import type { Space } from './space.js';
import type { Rect, ScreenFit } from './types.js';

// A landscape case has the game in the middle and a wing of controls on each side: the pad on the left, and on the
// right the action cluster under the system row. Figures are in case pixels unless they say otherwise.

/** The widest wing, in CSS pixels, whose middle a thumb reaches with ease from the end of a phone. */
const THUMB_WING = 250;
/** The least of the face that will do as a wing. With less, the controls spread over the rim and the bezel. */
const LEAST_WING = { width: 35, height: 60 };
/** The shell that the `largest` fit keeps bare between what lies on a wing and the rim or the bezel. */
const WING_MARGIN = 2;
/** How far below the pad's middle the action cluster's is: a share of the wing's height, up to a limit. */
const ACTIONS_DROP = { share: 1 / 16, most: 6 };
/** The gap between the system row and the action cluster. */
const SYSTEM_GAP = { least: 1, most: 7 };
/** That gap grows only once the system row has this much of the wing above it. */
const SYSTEM_HEADROOM = 8;
/** The width of the label to the right of the system row. */
const SYSTEM_LABEL = 22;
/** The shell that ornaments leave bare round the controls. */
const CLEARANCE = { overAll: 3, above: 4, below: 5, beside: 6 };

/** A rectangle on each side of the game. */
interface Sides {
  left: Rect;
  right: Rect;
}

/** Arranges a box that is at least as wide as it is tall. */
export function arrangeLandscape(space: Space, scales: Scales, groups: ButtonGroups): Arrangement {
  const game = placeGame(space, scales);
  const grid = gridAround(game, scales.caseScale);
  const outline = placeOutline(space, scales);
  const usable = intersect(space.safe, outline);
  const usableCells = cellsInside(usable, grid);
  const body = landscapeBody(cellsInside(outline, grid), usableCells, cellsCovering(game, grid), space.fit);

  const zones = placeZones(usable, scales);
  const flats = flatsBesideBezel(body, widestWing(space, scales, body.face, usableCells));
  const wings = {
    left: placeWing(cellsInside(zones.left, grid), flats.left),
    right: placeWing(cellsInside(zones.right, grid), flats.right),
  };
  const controls = placeControls(groups, wings, body.face, space.fit);

  const anchors = {
    ...bodyAnchors(body),
    ...controlAnchors(controls),
    ...freeShellAnchors(controls, wings, body.face),
    ...(space.fit === 'largest' ? largestFitAnchors(body) : {}),
  };
  return { game, grid, anchors, hitAreas: landscapeHitAreas(controls, zones, grid, space.ratio) };
}

/** The game is in the middle of the safe area. In device pixels. */
function placeGame({ safe }: Space, { gameSize: { width, height } }: Scales): Rect {
  return { x: safe.x + ((safe.width - width) >> 1), y: safe.y + ((safe.height - height) >> 1), width, height };
}

/** The shell fills the box, or stops short of both ends of a very long one. In device pixels. */
function placeOutline({ width, height, safe }: Space, { longestShell }: Scales): Rect {
  if (safe.width <= longestShell) return { x: 0, y: 0, width, height };
  return { x: safe.x + ((safe.width - longestShell) >> 1), y: 0, width: longestShell, height };
}

/** The two ends of the usable shell, where the controls and their hit areas may go. In device pixels. */
function placeZones(usable: Rect, { cramped, controlsRoom, gameSize }: Scales): Sides {
  const width = (cramped ? controlsRoom : usable.width - gameSize.width) >> 1;
  return {
    left: between(usable.x, usable.y, usable.x + width, bottom(usable)),
    right: between(right(usable) - width, usable.y, right(usable), bottom(usable)),
  };
}

/** Beside a tall game on a phone, a wing ends within a thumb's reach of the face's end, or of the notch. */
function widestWing({ fit, ratio }: Space, { phone, caseScale }: Scales, face: Rect, usable: Rect): number {
  if (fit === 'steady' || !phone) return Infinity;
  const notch = Math.max(0, usable.x - face.x);
  return notch + Math.ceil((THUMB_WING * ratio) / caseScale);
}

/** The face from each of its ends to the bezel, but no wider than `widest`. */
function flatsBesideBezel({ face, bezel }: Body, widest: number): Sides {
  return {
    left: between(face.x, face.y, Math.min(bezel.x, face.x + widest), bottom(face)),
    right: between(Math.max(right(bezel), right(face) - widest), face.y, right(face), bottom(face)),
  };
}

/** A wing is the part of a zone that lies on the flat face, or the whole zone if that part is too small. */
function placeWing(zone: Rect, flat: Rect): Rect {
  const onFace = intersect(zone, flat);
  return onFace.width >= LEAST_WING.width && onFace.height >= LEAST_WING.height ? onFace : zone;
}

/** The pad is in the middle of the left wing, and the other groups take their height from it. */
function placeControls(groups: ButtonGroups, wings: Sides, face: Rect, fit: ScreenFit): PlacedButtons {
  const padCentre = { x: centreX(wings.left), y: centreY(wings.left) };
  const actions = placeActions(groups, wings.right, padCentre.y);
  return {
    pad: joinedPad(groups.pad, padCentre, wings.left),
    actions,
    system: placeSystemRow(groups, wings.right, actions, face, fit),
  };
}

/** The action cluster is a little lower than the pad, and lower still if the system row would not fit above it. */
function placeActions(groups: ButtonGroups, wing: Rect, padY: number): ButtonLine {
  const x = centreX(wing);
  const y = padY + Math.min(ACTIONS_DROP.most, Math.floor(wing.height * ACTIONS_DROP.share));
  const wanted = actionCluster(groups.actions, { x, y }, wing);
  const highest = wing.y + systemRowSize(groups.system, wing).height + SYSTEM_GAP.least;
  const overshoot = highest - wanted.bounds.y;
  return overshoot > 0 ? actionCluster(groups.actions, { x, y: y + overshoot }, wing) : wanted;
}

/** The system row is above the action cluster's left end. With `largest`, it moves left if its label then fits. */
function placeSystemRow(groups: ButtonGroups, wing: Rect, actions: ButtonLine, face: Rect, fit: ScreenFit): ButtonLine {
  const { width, height } = systemRowSize(groups.system, wing);
  const cluster = actions.bounds;
  const gap = clamp(cluster.y - wing.y - height - SYSTEM_HEADROOM, SYSTEM_GAP.least, SYSTEM_GAP.most);
  const xForLabel = right(face) - WING_MARGIN - SYSTEM_LABEL - width;
  const movesForLabel = fit === 'largest' && xForLabel >= wing.x + WING_MARGIN;
  const x = movesForLabel ? Math.min(cluster.x, xForLabel) : cluster.x;
  return systemRow(groups.system, { x, y: cluster.y - gap - height }, wing);
}

/** The shell above, below and outside the controls, where ornaments go. */
function freeShellAnchors(controls: PlacedButtons, wings: Sides, face: Rect): Anchors {
  const [pad, actions, system] = [controls.pad.bounds, controls.actions.bounds, controls.system.bounds];
  const above = (wing: Rect, y: number): Rect => between(wing.x, face.y, right(wing), y - CLEARANCE.above);
  const below = (wing: Rect, y: number): Rect => between(wing.x, y + CLEARANCE.below, right(wing), bottom(face));
  const grip = Math.min(pad.x - face.x, right(face) - right(actions)) - CLEARANCE.beside;
  return {
    aboveControls: between(face.x, face.y, right(face), Math.min(system.y, pad.y) - CLEARANCE.overAll),
    abovePad: above(wings.left, pad.y),
    belowPad: below(wings.left, bottom(pad)),
    aboveActions: above(wings.right, pad.y),
    belowActions: below(wings.right, Math.max(bottom(actions), bottom(pad))),
    leftGrip: between(face.x, face.y, face.x + grip, bottom(face)),
    rightGrip: between(right(face) - grip, face.y, right(face), bottom(face)),
  };
}

/** The `largest` fit has stripes beside the bezel, and a margin that keeps ornaments off the rim and the bezel. */
function largestFitAnchors(body: Body): Anchors {
  const { face, bezel } = body;
  return {
    ...stripeAnchors(body),
    shellLeft: between(face.x + WING_MARGIN, face.y, bezel.x - WING_MARGIN, bottom(face)),
    shellRight: between(right(bezel) + WING_MARGIN, face.y, right(face) - WING_MARGIN, bottom(face)),
  };
}
