import { isScreenSize } from '../../../layout/space.js';
import type { Size } from '../../../layout/types.js';

/** A plain picture fits a very coarse grid, which its next frame would break. No engine enlarges one this small. */
const COARSEST_SIDE = 64;

export const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/**
 * The side of the largest squares of one colour that a picture is made of: 4 for pixel art that was enlarged four
 * times. It is 0 for a picture of one colour, which tells nothing.
 */
export function blockSize(pixels: Uint32Array, { width, height }: Size): number {
  let block = 0;
  const edgeAt = (place: number): void => {
    block = commonDivisor(block || commonDivisor(width, height), place);
  };
  for (let y = 0; y < height && block !== 1; y++) {
    for (let x = 0, at = y * width; x < width; x++, at++) {
      if (x > 0 && pixels[at] !== pixels[at - 1]) edgeAt(x);
      if (y > 0 && pixels[at] !== pixels[at - width]) edgeAt(y);
    }
  }
  return block;
}

/** A canvas in game pixels, given its block size. Undefined if there are too many of them for pixel art. */
export function gridOf({ width, height }: Size, block: number): Size | undefined {
  let scale = Math.max(1, block);
  while (scale > 1 && (block % scale !== 0 || Math.min(width, height) / scale < COARSEST_SIDE)) scale--;
  const grid = { width: width / scale, height: height / scale };
  return isScreenSize(grid) ? grid : undefined;
}
