import type { Raster } from './raster.js';
import { TRANSPARENT, type Sprite, type TileMap } from './sprite.js';

/** Copies a sprite to whole screen pixels: in its own colours, or all in `tint` if one is given. */
export function drawSprite(
  raster: Raster,
  sprite: Sprite,
  x: number,
  y: number,
  flipX: boolean,
  flipY: boolean,
  tint?: number,
): void {
  const { width, height, pixels: source } = sprite;
  const left = Math.max(x, raster.left);
  const top = Math.max(y, raster.top);
  const right = Math.min(x + width, raster.right);
  const bottom = Math.min(y + height, raster.bottom);
  if (!(left < right && top < bottom)) return;
  const { pixels, swaps } = raster;
  const step = flipX ? -1 : 1;
  const firstColumn = flipX ? width - 1 - (left - x) : left - x;
  for (let row = top; row < bottom; row++) {
    let from = (flipY ? height - 1 - (row - y) : row - y) * width + firstColumn;
    const end = row * raster.width + right;
    for (let to = end - (right - left); to < end; to++, from += step) {
      const colour = source[from] ?? TRANSPARENT;
      if (colour !== TRANSPARENT) pixels[to] = swaps[(tint ?? colour) & 15] ?? 0;
    }
  }
}

export function drawMap(raster: Raster, map: TileMap, x: number, y: number): void {
  const { columns, cells, sprites } = map;
  for (let cell = 0; cell < cells.length; cell++) {
    const sprite = sprites[cells[cell] ?? -1];
    if (!sprite) continue;
    const left = x + Math.floor(cell % columns) * sprite.width;
    const top = y + Math.floor(cell / columns) * sprite.height;
    drawSprite(raster, sprite, left, top, false, false);
  }
}
