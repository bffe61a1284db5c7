import { READY_PARTS, type ReadyPart } from './ready-parts.js';
import { sprites, type CaseSprite } from './sprites.js';
import type { Orientation, ScreenFit } from './types.js';

/** The art of a case: its sprites, and where each orientation puts them. */
export interface Skin {
  sprites: ReadonlyMap<string, CaseSprite>;
  parts: Readonly<Record<ScreenFit, Record<Orientation, readonly ReadyPart[]>>>;
}

/** The art in case-art/. */
export const defaultSkin: Skin = { sprites, parts: READY_PARTS };
