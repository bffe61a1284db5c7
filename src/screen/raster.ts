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
    this.left = clamp(x, this.width);
    this.top = clamp(y, this.height);
    this.right = clamp(x + width, this.width);
    this.bottom = clamp(y + height, this.height);
  }

  /** Fills from (x0, y0) up to but not including (x1, y1), in whole screen pixels. */
  fill(x0: number, y0: number, x1: number, y1: number, colour: number): void {
    const left = Math.max(x0, this.left);
    const top = Math.max(y0, this.top);
    const right = Math.min(x1, this.right);
    const bottom = Math.min(y1, this.bottom);
    // Written this way round so that NaN leaves too.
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

function clamp(value: number, most: number): number {
  return value > 0 ? Math.min(value, most) : 0;
}

function checkSide(name: string, value: number): void {
  if (!Number.isInteger(value) || value < 1 || value > MAX_SIDE) {
    throw new RangeError(`A screen's ${name} must be a whole number from 1 to ${MAX_SIDE}, not ${value}.`);
  }
}
