import { colours } from '../../src/palette/colours.js';
import type { Layout } from '../../src/layout/types.js';

export const SIDE = 128;
/** Two colours that the black theme does not use. */
export const CHEQUER = [3, 4] as const;

const STRIPES = Uint8Array.from({ length: SIDE * SIDE + 16 }, (_, at) => (at + (at >> 7)) & 15);
const ABGR = colours.map((hex) => 0xff000000 | parseInt(hex.slice(1).replace(/(..)(..)(..)/, '$3$2$1'), 16));

/** Palette indexes, every one of which changes from each frame to the next. */
const FRAMES = Array.from({ length: 16 }, (_, shift) =>
  STRIPES.subarray(0, SIDE * SIDE).map((colour) => (colour + shift) & 15),
);
export const movingFrame = (frame: number): Uint8Array => FRAMES[frame & 15] as Uint8Array;

export const chequerboard = Uint8Array.from(
  { length: SIDE * SIDE },
  (_, at) => CHEQUER[((at + (at >> 7)) & 1) as 0 | 1],
);

/** The peers get their colours worked out in advance. */
export const imageOf = (indexes: Uint8Array): ImageData =>
  new ImageData(new Uint8ClampedArray(Uint32Array.from(indexes, (index) => ABGR[index] ?? 0).buffer), SIDE);

export const deviceSize = {
  width: Math.round(innerWidth * devicePixelRatio),
  height: Math.round(innerHeight * devicePixelRatio),
};

/** The case for this window, already drawn small into one picture: as cached as a case can be. */
export async function cachedCase(): Promise<{ image: ImageBitmap; layout: Layout }> {
  const name = `case-${deviceSize.width}x${deviceSize.height}`;
  const [png, json] = await Promise.all([fetch(`${name}.png`), fetch(`${name}.json`)]);
  return { image: await createImageBitmap(await png.blob()), layout: (await json.json()) as Layout };
}
