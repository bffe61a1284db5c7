import { toDevice } from './geometry.js';
import { arrangeLandscape } from './landscape.js';
import { placeParts } from './place-parts.js';
import { arrangePortrait } from './portrait.js';
import { chooseScales } from './scales.js';
import type { Skin } from './skin.js';
import { defaultSkin } from './skin.js';
import { checkBox } from './space.js';
import { BUTTONS, type Box, type Button, type Layout } from './types.js';

/**
 * Places the game, the buttons and every part of the case in a box, in whole device pixels.
 * @throws RangeError, naming the argument, for a size that is not a number or is out of range.
 */
export function layoutCase(box: Box): Layout {
  return layoutDesign(defaultDesign, box);
}

/** What a case is made of. */
export interface CaseDesign {
  skin: Skin;
  buttons: readonly Button[];
}

export const defaultDesign: CaseDesign = { skin: defaultSkin, buttons: BUTTONS };

/** `layoutCase` for any design. */
export function layoutDesign(design: CaseDesign, box: Box): Layout {
  const space = checkBox(box);
  const scales = chooseScales(space);
  const orientation = space.width < space.height ? 'portrait' : 'landscape';
  const arrangement = (orientation === 'portrait' ? arrangePortrait : arrangeLandscape)(space, scales);
  const { game, grid, frames, hits } = arrangement;

  const buttons: Partial<Layout['buttons']> = {};
  for (const button of design.buttons) buttons[button] = { rect: toDevice(frames[button], grid), hit: hits[button] };
  return {
    orientation,
    gameScale: scales.gameScale,
    caseScale: scales.caseScale,
    game,
    grid: { x: grid.x, y: grid.y },
    buttons: buttons as Layout['buttons'],
    parts: placeParts(design.skin.parts[space.fit][orientation], arrangement),
  };
}
