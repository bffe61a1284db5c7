import type { Raster } from './raster.js';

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
