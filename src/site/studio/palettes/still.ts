import { layoutCase } from '../../../layout/index.js';
import { toChannels } from '../../../palette/hex.js';
import type { Theme } from '../../../palette/index.js';
import { hookPicture } from '../../../preview/hook-picture.js';
import { ALL_UP, paintCase } from '../../../preview/paint-case.js';

const BOX = { width: 144, height: 240 };
const layout = layoutCase(BOX);
const game = hookPicture();
/** Pictures as palette indexes, so that a new palette only has to colour them in. */
const pictures = new WeakMap<Theme, Uint8Array>();

/** Paints a small case once, with one frame of Hook in it. It costs nothing afterwards. */
export function paintStill(canvas: HTMLCanvasElement, theme: Theme, palette: readonly string[]): void {
  const slots = pictures.get(theme) ?? paintCase(layout, BOX, theme, ALL_UP, game);
  pictures.set(theme, slots);
  const inks = new Uint32Array(Uint8Array.from(palette.flatMap((hex) => [...toChannels(hex), 255])).buffer);
  const pixels = new Uint32Array(slots).map((slot) => inks[slot] ?? 0);
  const image = new ImageData(new Uint8ClampedArray(pixels.buffer), BOX.width);
  Object.assign(canvas, BOX).getContext('2d')?.putImageData(image, 0, 0);
}
