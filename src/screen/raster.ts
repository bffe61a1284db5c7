import { clamp } from '../layout/geometry.js';
import { TRANSPARENT, type Sprite, type TileMap } from './sprite.js';

const MAX_SIDE = 4096;

/** Pixels and the drawing state. Every write passes through here, so none escapes the clip. */
export class Raster {
  readonly pixels: Uint8Array;
  readonly swaps = new Uint8Array(16);
  cameraX = 0;
  cameraY = 0;
  pattern = 0;
  // The clip; right and bottom lie just outside it.
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    checkSide('width', width);
    checkSide('height', height);
    this.pixels = new Uint8Array(width * height);
  }

  clip(x: number, y: number, width: number, height: number): void {
    // An edge that is not a number counts as 0.
    const edge = (value: number, side: number): number => clamp(value || 0, 0, side);
    this.left = edge(x, this.width);
    this.top = edge(y, this.height);
    this.right = edge(x + width, this.width);
    this.bottom = edge(y + height, this.height);
  }

  /** Fills from (x0, y0) up to but not including (x1, y1), in whole screen pixels. */
  fill(x0: number, y0: number, x1: number, y1: number, colour: number): void {
    const left = Math.max(x0, this.left);
    const top = Math.max(y0, this.top);
    const right = Math.min(x1, this.right);
    const bottom = Math.min(y1, this.bottom);
    // The test is negated so that it also returns for NaN.
    if (!(left < right && top < bottom)) return;
    const { pixels, pattern, width } = this;
    const ink = this.swaps[colour & 15] ?? 0;
    for (let y = top; y < bottom; y++) {
      // The pattern moves with the camera, so a dither does not shimmer as the view pans.
      const holes = pattern >> (12 - 4 * ((y + this.cameraY) & 3));
      for (let x = left; x < right; x++) {
        if (!(holes & (8 >> ((x + this.cameraX) & 3)))) pixels[y * width + x] = ink;
      }
    }
  }
}

function checkSide(name: string, value: number): void {
  if (!Number.isInteger(value) || value < 1 || value > MAX_SIDE) {
    throw new RangeError(`A screen's ${name} must be a whole number from 1 to ${MAX_SIDE}, not ${value}.`);
  }
}

// The order in which the cells of a 4 × 4 Bayer pattern fill.
const ORDER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** An even pattern for `Screen.pattern` that draws this many pixels out of every 16. */
export function dither(sixteenths: number): number {
  let holes = 0;
  for (const [cell, rank] of ORDER.entries()) {
    if (rank >= sixteenths) holes |= 0x8000 >> cell;
  }
  return holes;
}

// These walk only the rows or columns inside the clip, so a huge shape costs no more than a small one.

export function drawLine(raster: Raster, x0: number, y0: number, x1: number, y1: number, colour: number): void {
  const dx = x1 - x0;
  const dy = y1 - y0;
  if (Math.abs(dx) >= Math.abs(dy)) {
    const last = Math.min(Math.max(x0, x1), raster.right - 1);
    for (let x = Math.max(Math.min(x0, x1), raster.left); x <= last; x++) {
      const y = dx === 0 ? y0 : y0 + Math.round(((x - x0) * dy) / dx);
      raster.fill(x, y, x + 1, y + 1, colour);
    }
  } else {
    const last = Math.min(Math.max(y0, y1), raster.bottom - 1);
    for (let y = Math.max(Math.min(y0, y1), raster.top); y <= last; y++) {
      const x = x0 + Math.round(((y - y0) * dx) / dy);
      raster.fill(x, y, x + 1, y + 1, colour);
    }
  }
}

export function drawCircle(
  raster: Raster,
  x: number,
  y: number,
  radius: number,
  colour: number,
  filled: boolean,
): void {
  const last = Math.min(y + radius, raster.bottom - 1);
  for (let row = Math.max(y - radius, raster.top); row <= last; row++) {
    const distance = Math.abs(row - y);
    const outer = halfWidth(radius, distance);
    const inner = filled ? 0 : Math.min(outer, halfWidth(radius, distance + 1) + 1);
    raster.fill(x - outer, row, x - inner + 1, row + 1, colour);
    raster.fill(x + inner, row, x + outer + 1, row + 1, colour);
  }
}

/** How far a circle reaches sideways at a distance above its centre; -1 beyond its top. */
function halfWidth(radius: number, distance: number): number {
  if (distance > radius) return -1;
  // The extra 0.8 r rounds off the single pixels that would stick out at the four poles.
  return Math.floor(Math.sqrt(radius * (radius + 0.8) - distance * distance));
}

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
