/** A picture in which neighbours always differ, with no symmetry, and with bytes beyond the 16 colours. */
export function testCard(width = 128, height = 128, phase = 0) {
  return Uint8Array.from({ length: width * height }, (_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    return x + 5 * y + (x >> 4) + (y >> 3) + phase;
  });
}
