export type { Host, Scene } from '../element/scene.js';
export type { Input, Pointer } from '../input/types.js';
export type { Button } from '../layout/types.js';
export { Colour, COLOUR_NAMES } from '../palette/colours.js';
export { dither } from '../screen/dither.js';
export { LINE_HEIGHT } from '../screen/font.js';
export { Screen } from '../screen/screen.js';
export { parseSprite, parseSprites, TRANSPARENT } from '../screen/sprite.js';
export type { Sprite, TileMap } from '../screen/sprite.js';
