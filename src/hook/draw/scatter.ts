/** A number from 0 to 65535 that looks random but is always the same for a place. */
export function scatter(x: number, y: number): number {
  let hash = Math.imul(x + 31, 0x2c1b3c6d) ^ Math.imul(y + 17, 0x297a2d39);
  hash = Math.imul(hash ^ (hash >>> 15), 0x1b873593);
  return hash >>> 16;
}

const SINE = Int8Array.from({ length: 64 }, (_, step) => Math.round(64 * Math.sin((step * Math.PI) / 32)));

/** A sine wave in whole pixels, from -reach to reach, that repeats every 64 steps. */
export function sway(step: number, reach: number): number {
  return ((SINE[step & 63] ?? 0) * reach + 32) >> 6;
}
