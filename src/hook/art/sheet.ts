import { Colour, parseSprites, Screen, TRANSPARENT, type Sprite } from '../../kit/index.js';

/** The frames of an animation, or the variants of a thing. */
export type SpriteSet = readonly [Sprite, ...Sprite[]];

/** A see-through screen to paint a sprite on. */
export function blankSheet(width: number, height: number): Screen {
  const sheet = new Screen(width, height);
  sheet.pixels.fill(TRANSPARENT);
  return sheet;
}

/** Reads frames and adds a pixel of deep water all round, so no scenery can blur their shape. */
export function parseOutlined(grids: string): SpriteSet {
  const [first, ...rest] = parseSprites(grids);
  return [outline(first), ...rest.map(outline)];
}

function outline(sprite: Sprite): Sprite {
  const sheet = blankSheet(sprite.width + 2, sprite.height + 2);
  for (let colour = 0; colour < 16; colour++) sheet.swap(colour, Colour.navy);
  sheet.sprite(sprite, 0, 1);
  sheet.sprite(sprite, 2, 1);
  sheet.sprite(sprite, 1, 0);
  sheet.sprite(sprite, 1, 2);
  sheet.reset();
  sheet.sprite(sprite, 1, 1);
  return sheet;
}

/** A sprite without its outermost pixels, which for a piece is the part of its outline that lies in other tiles. */
export function trimmed(sprite: Sprite): Sprite {
  const sheet = blankSheet(sprite.width - 2, sprite.height - 2);
  sheet.sprite(sprite, -1, -1);
  return sheet;
}
