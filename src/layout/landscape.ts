import { actionPair, joinedPad, menuSize } from './clusters.js';
import { screenFrames, shellFrames, stripeFrames, THICKNESS, type Arrangement } from './frames.js';
import { between, bottom, cellsCovering, cellsInside, centreX, centreY, clamp, intersect, right } from './geometry.js';
import { landscapeHits } from './hit-areas.js';
import { LANDSCAPE_BEZELS, WING_MARGIN } from './landscape-bezel.js';
import { gridAround, type Scales } from './scales.js';
import type { Space } from './space.js';
import type { Rect } from './types.js';

/** CSS pixels of a phone's wing, from its end, whose middle a thumb reaches with ease. */
const THUMB_WING = 250;
/** Case pixels that the menu key's label takes to the right of it. */
const MENU_LABEL = 22;

/** The game in the middle, with a wing of controls on each side. */
export function arrangeLandscape(space: Space, scales: Scales): Arrangement {
  const { safe } = space;
  const { width, height } = scales.gameSize;
  const game = { x: safe.x + ((safe.width - width) >> 1), y: safe.y + ((safe.height - height) >> 1), width, height };
  const grid = gridAround(game, scales.caseScale);
  const window = cellsCovering(game, grid);

  const stops = safe.width > scales.longest;
  const start = safe.x + ((safe.width - scales.longest) >> 1);
  const outline = between(stops ? start : 0, 0, stops ? start + scales.longest : space.width, space.height);
  const usable = intersect(safe, outline);
  const largest = space.fit === 'largest';
  const reach = scales.cramped ? scales.room >> 1 : (usable.width - width) >> 1;
  const leftZone = between(usable.x, usable.y, usable.x + reach, bottom(usable));
  const rightZone = between(right(usable) - reach, usable.y, right(usable), bottom(usable));

  const shell = cellsInside(outline, grid);
  const [above, below] = [window.y - shell.y, bottom(shell) - bottom(window)];
  const recessed = above >= 6 && below >= 7;
  const body = shellFrames(shell, recessed ? clamp(below - 5, 3, THICKNESS) : THICKNESS - 1);
  const { face } = body;

  const spare = window.x - Math.max(face.x, cellsInside(usable, grid).x);
  const bezel = LANDSCAPE_BEZELS[space.fit]({ window, shell, face, spare, recessed });

  // Controls keep to the shell's face where there is room, and to their zone always.
  const wing = (zone: Rect, flat: Rect): Rect => {
    const cells = cellsInside(zone, grid);
    const onFace = intersect(cells, flat);
    return onFace.width >= 35 && onFace.height >= 60 ? onFace : cells;
  };
  // Beside a tall game on a phone, the controls stay near the ends, just inside any notch.
  const notch = window.x - spare - face.x;
  const widest = largest && scales.phone ? notch + Math.ceil((THUMB_WING * space.ratio) / grid.scale) : Infinity;
  const leftWing = wing(leftZone, between(face.x, face.y, Math.min(bezel.x, face.x + widest), bottom(face)));
  const rightWing = wing(
    rightZone,
    between(Math.max(right(bezel), right(face) - widest), face.y, right(face), bottom(face)),
  );

  const y = centreY(leftWing);
  const pad = joinedPad(centreX(leftWing), y, leftWing);
  const actions = actionPair(centreX(rightWing), y + Math.min(6, rightWing.height >> 4), rightWing);
  const menuArt = menuSize(rightWing);
  const lack = Math.max(0, rightWing.y + menuArt.height + 1 - actions.a.y);
  for (const rect of [actions.actions, actions.a, actions.b]) rect.y += lack;
  const menuGap = clamp(actions.a.y - rightWing.y - menuArt.height - 8, 1, 7);
  const labelled = right(face) - WING_MARGIN - MENU_LABEL - menuArt.width;
  const menuX = largest && labelled >= rightWing.x + WING_MARGIN ? Math.min(actions.b.x, labelled) : actions.b.x;
  const menu = { x: menuX, y: actions.a.y - menuGap - menuArt.height, ...menuArt };

  const grip = Math.min(pad.pad.x - face.x, right(face) - right(actions.actions)) - 6;
  const column = (of: Rect, top: number, end: number): Rect => between(of.x, top, right(of), end);
  const own = {
    recess: recessed ? bezel : undefined,
    band: recessed ? undefined : bezel,
    menu,
    aboveControls: between(face.x, face.y, right(face), Math.min(menu.y, pad.pad.y) - 3),
    abovePad: column(leftWing, face.y, pad.pad.y - 4),
    belowPad: column(leftWing, bottom(pad.pad) + 5, bottom(face)),
    aboveActions: column(rightWing, face.y, pad.pad.y - 4),
    belowActions: column(rightWing, Math.max(bottom(actions.actions), bottom(pad.pad)) + 5, bottom(face)),
    leftGrip: between(face.x, face.y, face.x + grip, bottom(face)),
    rightGrip: between(right(face) - grip, face.y, right(face), bottom(face)),
  };
  const frames = Object.assign(own, Object.assign(body, screenFrames(window, bezel, face), pad, actions));
  if (largest) {
    Object.assign(frames, stripeFrames(bezel, face));
    // What lies on a narrow wing gives way to something smaller rather than touch the rim or the bezel.
    frames.shellLeft = between(face.x + WING_MARGIN, face.y, bezel.x - WING_MARGIN, bottom(face));
    frames.shellRight = between(right(bezel) + WING_MARGIN, face.y, right(face) - WING_MARGIN, bottom(face));
  }
  return { game, grid, frames, hits: landscapeHits(frames, grid, space.ratio, leftZone, rightZone) };
}
