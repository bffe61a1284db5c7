import type { Arrangement } from './anchors.js';
import { groupButtons } from './controls.js';
import { toDevice } from './geometry.js';
import { arrangeLandscape } from './landscape.js';
import { placeParts } from './place-parts.js';
import { arrangePortrait } from './portrait.js';
import { chooseScales } from './scales.js';
import { defaultSkin, type Skin } from './skin.js';
import { checkBox } from './space.js';
import { BUTTONS, type Box, type Button, type Layout } from './types.js';

/** What a case is made of. */
export interface CaseDesign {
  /** Its art. */
  skin: Skin;
  /** The buttons that it has, in any order. */
  buttons: readonly Button[];
}

/** The default skin, with all seven buttons. */
export const defaultDesign: CaseDesign = { skin: defaultSkin, buttons: BUTTONS };

/**
 * Places the game, the buttons and every part of the case in a box, in whole device pixels.
 * @throws RangeError, naming the argument, for a size that is not a number or is out of range.
 */
export function layoutCase(box: Box): Layout {
  return layoutDesign(defaultDesign, box);
}

/** `layoutCase` for any design. The layout's `buttons` has only the design's buttons. */
export function layoutDesign({ skin, buttons }: CaseDesign, box: Box): Layout {
  const space = checkBox(box);
  const scales = chooseScales(space);
  const orientation = space.width < space.height ? 'portrait' : 'landscape';
  const arrange = orientation === 'portrait' ? arrangePortrait : arrangeLandscape;
  const arrangement = arrange(space, scales, groupButtons(buttons));
  return {
    orientation,
    gameScale: scales.gameScale,
    caseScale: scales.caseScale,
    game: arrangement.game,
    grid: { x: arrangement.grid.x, y: arrangement.grid.y },
    buttons: buttonPlaces(buttons, arrangement),
    parts: placeParts(skin.parts[orientation], arrangement, buttons, space.fit),
  };
}

function buttonPlaces(buttons: readonly Button[], { anchors, hitAreas, grid }: Arrangement): Layout['buttons'] {
  const places: Partial<Layout['buttons']> = {};
  for (const button of buttons) {
    const [art, hit] = [anchors[button], hitAreas.get(button)];
    if (!art || !hit) throw new RangeError(`layoutDesign: the button ${button} is in no group, so it has no place`);
    places[button] = { rect: toDevice(art, grid), hit };
  }
  return places as Layout['buttons'];
}
