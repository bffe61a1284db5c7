import { actionPair, menuSize, separatePad } from './clusters.js';
import { RIM, screenFrames, shellFrames, stripeFrames, THICKNESS, type Arrangement } from './frames.js';
import { between, bottom, cellsCovering, cellsInside, centreX, clamp, intersect, right } from './geometry.js';
import { fingerSize, portraitHits } from './hit-areas.js';
import { FLANK, HINGE, PORTRAIT_BEZELS } from './portrait-bezel.js';
import { gridAround, type Scales } from './scales.js';
import type { Space } from './space.js';
import type { Rect } from './types.js';

/** The game at the top, above a deck of controls. */
export function arrangePortrait(space: Space, scales: Scales): Arrangement {
  const { safe } = space;
  const { caseScale, cramped } = scales;
  const { width, height } = scales.gameSize;

  const stops = safe.height > scales.longest;
  const start = safe.y + ((safe.height - scales.longest) >> 1);
  const outline = between(0, stops ? start : 0, space.width, stops ? start + scales.longest : space.height);
  const usable = intersect(safe, outline);

  const rules = PORTRAIT_BEZELS[space.fit];
  const heights = rules.heights(Math.floor((usable.height - height) / caseScale));
  const { header, brow, chin, sill } = heights;
  // Whole cells from the outline, so that the shell meets the top of its box.
  const top = outline.y + (Math.ceil((usable.y - outline.y) / caseScale) + header + brow) * caseScale;
  const game = {
    x: safe.x + ((safe.width - width) >> 1),
    y: cramped ? usable.y : top + ((Math.ceil(height / caseScale) * caseScale - height) >> 1),
    width,
    height,
  };
  const grid = gridAround(game, caseScale);
  const window = cellsCovering(game, grid);
  const zone = between(usable.x, cramped ? bottom(usable) - scales.room : bottom(game), right(usable), bottom(usable));

  const shell = cellsInside(outline, grid);
  const body = shellFrames(shell, THICKNESS);
  const { face } = body;
  const margin = Math.min(window.x - shell.x, right(shell) - right(window));
  const recessed = margin >= 6 && header > RIM;
  const side = rules.side(margin, window.width);
  const bezel = recessed
    ? between(window.x - side, window.y - brow, right(window) + side, bottom(window) + chin)
    : between(shell.x, window.y - rules.bandBrow(heights), right(shell), bottom(window) + chin);

  const strip = (from: number, to: number): Rect => between(face.x, from, right(face), to);
  const hinge = sill === undefined ? undefined : strip(bottom(bezel) + sill, bottom(bezel) + sill + HINGE);
  const deckTop = bottom(hinge ?? bezel);

  const cells = cellsInside(zone, grid);
  const onFace = intersect(cells, strip(deckTop, bottom(face)));
  const deck = onFace.width >= 80 && onFace.height >= 54 ? onFace : cells;
  const half = { width: deck.width >> 1, height: deck.height };

  // Above the deck's middle, which leaves the menu button and the speaker their room.
  const lowest = bottom(cells) - Math.ceil((1.5 * fingerSize(space.ratio)) / caseScale) - 1;
  const highest = deck.y + Math.min(deck.height >> 1, 28);
  const y = clamp(deck.y + Math.floor(deck.height * 0.44), highest, lowest);
  const inset = Math.min(half.width >> 1, Math.max(28, Math.floor(deck.width * 0.22)));
  const pad = separatePad(deck.x + inset, y, half);
  const actions = actionPair(right(deck) - inset, y - Math.min(2, deck.height >> 4), half);
  const menuArt = menuSize(half);
  const rowBottom = Math.max(bottom(actions.b), bottom(pad.right));
  // Clear of the trough round a and b, if the deck is deep enough.
  const menuTop = clamp(bottom(deck) - menuArt.height - 2, rowBottom, rowBottom + 6);
  const menu = {
    x: Math.max(right(pad.down) + 1, centreX(deck) - (menuArt.width >> 1)),
    y: clamp(bottom(deck) - menuArt.height - 10, menuTop, menuTop + 8),
    ...menuArt,
  };

  const own = {
    recess: recessed ? bezel : undefined,
    band: recessed ? undefined : bezel,
    menu,
    hinge,
    sill: hinge && strip(bottom(bezel), hinge.y),
    aboveControls: strip(deckTop, pad.pad.y - 3),
    belowPad: between(face.x, bottom(pad.pad) + 3, menu.x - 2, bottom(face)),
    belowActions: between(right(menu) + 2, bottom(actions.actions) + 6, right(face), bottom(face)),
    leftGrip: between(face.x, bezel.y, bezel.x, bottom(bezel)),
    rightGrip: between(right(bezel), bezel.y, right(face), bottom(bezel)),
  };
  const frames = Object.assign(own, Object.assign(body, screenFrames(window, bezel, face), pad, actions));
  if (!hinge && bezel.x - face.x >= FLANK.dressed) Object.assign(frames, stripeFrames(bezel, face));
  return { game, grid, frames, hits: portraitHits(frames, grid, space.ratio, zone) };
}
