import type { Sprite } from '../../screen/sprite.js';

/** Makes a panel of any size from a small one: its corners stay as they are, and its edges and middle repeat. */
export function nineSlice(source: Sprite, corner: number, width: number, height: number): Sprite {
  if (!(Number.isInteger(corner) && corner >= 0 && corner * 2 < Math.min(source.width, source.height))) {
    throw new RangeError(`Corners of ${corner} leave no middle in a sprite of ${source.width} × ${source.height}`);
  }
  if (!(Number.isInteger(width) && Number.isInteger(height) && Math.min(width, height) >= corner * 2)) {
    throw new RangeError(`A panel's size must be whole and hold its corners, which ${width} × ${height} does not`);
  }
  const from = (at: number, size: number, sourceSize: number): number => {
    if (at < corner) return at;
    return at >= size - corner ? sourceSize - size + at : corner + ((at - corner) % (sourceSize - 2 * corner));
  };
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = from(y, height, source.height) * source.width;
    for (let x = 0; x < width; x++) pixels[y * width + x] = source.pixels[row + from(x, width, source.width)] ?? 0;
  }
  return { width, height, pixels };
}
