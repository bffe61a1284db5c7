import { actionPair, joinedPad, menuSize } from './clusters.js';
import { RIM, screenFrames, shellFrames, THICKNESS, type Arrangement } from './frames.js';
import { between, bottom, cellsCovering, cellsInside, centreX, centreY, clamp, intersect, right } from './geometry.js';
import { landscapeHits } from './hit-areas.js';
import { gridAround, type Scales } from './scales.js';
import type { Space } from './space.js';
import type { Rect } from './types.js';

/** Case pixels of a wing that the pad and its well want before the bezel gets any. */
const PAD_ROOM = 45;
/** The same with the round dish. */
const DISH_ROOM = 50;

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
  const reach = scales.cramped ? scales.room >> 1 : (usable.width - width) >> 1;
  const leftZone = between(usable.x, usable.y, usable.x + reach, bottom(usable));
  const rightZone = between(right(usable) - reach, usable.y, right(usable), bottom(usable));

  const shell = cellsInside(outline, grid);
  const [above, below] = [window.y - shell.y, bottom(shell) - bottom(window)];
  const recessed = above >= 6 && below >= 7;
  const body = shellFrames(shell, recessed ? clamp(below - 5, 3, THICKNESS) : THICKNESS - 1);
  const { face } = body;

  const spare = window.x - Math.max(face.x, cellsInside(usable, grid).x);
  // Thick sides round a thin top would look like two slabs, not a frame.
  const thickest = clamp(above - 2, 4, 11);
  const side =
    spare >= DISH_ROOM + 4
      ? clamp((spare - DISH_ROOM + 2) >> 1, 3, thickest)
      : clamp(spare - PAD_ROOM, spare < 40 ? 0 : 2, 6);
  const bezel = recessed
    ? recessAround(window, face, side)
    : between(window.x - side, shell.y, right(window) + side, bottom(shell));

  // Controls keep to the shell's face where there is room, and to their zone always.
  const wing = (zone: Rect, flat: Rect): Rect => {
    const cells = cellsInside(zone, grid);
    const onFace = intersect(cells, flat);
    return onFace.width >= 35 && onFace.height >= 60 ? onFace : cells;
  };
  const leftWing = wing(leftZone, between(face.x, face.y, bezel.x, bottom(face)));
  const rightWing = wing(rightZone, between(right(bezel), face.y, right(face), bottom(face)));

  const y = centreY(leftWing);
  const pad = joinedPad(centreX(leftWing), y, leftWing);
  const actions = actionPair(centreX(rightWing), y + Math.min(6, rightWing.height >> 4), rightWing);
  const menuArt = menuSize(rightWing);
  const lack = Math.max(0, rightWing.y + menuArt.height + 1 - actions.a.y);
  for (const rect of [actions.actions, actions.a, actions.b]) rect.y += lack;
  const menuGap = clamp(actions.a.y - rightWing.y - menuArt.height - 8, 1, 7);
  const menu = { x: actions.b.x, y: actions.a.y - menuGap - menuArt.height, ...menuArt };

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
  return { game, grid, frames, hits: landscapeHits(frames, grid, space.ratio, leftZone, rightZone) };
}

/** A bezel that leaves some shell above and below it, and grows a chin for the wordmark if it can. */
function recessAround(window: Rect, face: Rect, side: number): Rect {
  const [above, below] = [window.y - face.y, bottom(face) - bottom(window)];
  const top = clamp(above - RIM, 3, below >= 18 ? 10 : Math.min(7, below - 1));
  const chin = below >= 18 ? 16 : clamp(below - RIM, 3, 7);
  return between(window.x - side, window.y - top, right(window) + side, bottom(window) + chin);
}
