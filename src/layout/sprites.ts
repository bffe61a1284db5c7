import { defaultSkin } from './skin.js';

export type { CaseSprite } from './make-skin.js';

/** The default skin's sprites, by name. */
export const sprites = defaultSkin.sprites;
