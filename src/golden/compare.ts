import pixelmatch from 'pixelmatch';
import { between } from '../layout/geometry.js';
import type { Rect } from '../layout/types.js';
import { withChannels, type Image } from './image.js';

export interface Difference {
  pixels: number;
  /** The smallest rectangle that holds every changed pixel. */
  region: Rect;
  /** The picture faded, with changed pixels in red. */
  image: Image;
}

/** Compares two pictures of one size, forgiving nothing. Undefined if they are the same. */
export function compare(expected: Image, actual: Image): Difference | undefined {
  const { width, height } = actual;
  if (Buffer.compare(expected.data, actual.data) === 0) return undefined;
  const rgba = (image: Image): Uint8Array => withChannels(image.data, width * height, 4);
  const marked = new Uint8Array(width * height * 4);
  // By default pixelmatch lets small changes of colour pass, and whatever it takes for anti-aliasing.
  const pixels = pixelmatch(rgba(expected), rgba(actual), marked, width, height, {
    threshold: 0,
    includeAA: true,
    alpha: 0.2,
  });

  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let at = 0; at < actual.data.length; at++) {
    if (actual.data[at] === expected.data[at]) continue;
    const [x, y] = [Math.floor(at / 3) % width, Math.floor(at / 3 / width)];
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + 1);
    bottom = y + 1;
  }
  return {
    pixels,
    region: between(left, top, right, bottom),
    image: { width, height, data: withChannels(marked, width * height, 3) },
  };
}
