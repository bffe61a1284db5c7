import type { CaseSprite } from '../layout/sprites.js';
import type { Size } from '../layout/types.js';

type Quadruple = [x: number, y: number, width: number, height: number];

/** All sprites in one image, a byte a texel. */
export interface Atlas extends Size {
  bits: Uint8Array;
  /** For each sprite, its rectangle in the atlas, then the rectangle of its repeating middle within that. */
  entries: ReadonlyMap<string, readonly [...Quadruple, ...Quadruple]>;
}

const SHELF_WIDTH = 256;

/** Lays the sprites out on shelves. They need no borders, since the shader fetches texels by whole numbers. */
export function packAtlas(sprites: ReadonlyMap<string, CaseSprite>): Atlas {
  const width = Math.max(SHELF_WIDTH, ...[...sprites.values()].map((sprite) => sprite.width));
  let [x, y, height] = [0, 0, 0];
  const placed = [...sprites].map(([name, sprite]) => {
    if (x + sprite.width > width) [x, y] = [0, height];
    const place = { name, sprite, left: x, top: y };
    x += sprite.width;
    height = Math.max(height, y + sprite.height);
    return place;
  });

  const bits = new Uint8Array(width * height);
  const entries = new Map<string, [...Quadruple, ...Quadruple]>();
  for (const { name, sprite, left, top } of placed) {
    for (let row = 0; row < sprite.height; row++) {
      bits.set(sprite.bits.subarray(row * sprite.width, (row + 1) * sprite.width), (top + row) * width + left);
    }
    const { repeatX, repeatY } = sprite;
    const middle: Quadruple = [repeatX.start, repeatY.start, repeatX.length, repeatY.length];
    entries.set(name, [left, top, sprite.width, sprite.height, ...middle]);
  }
  return { width, height, bits, entries };
}
