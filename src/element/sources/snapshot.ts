import type { Size } from '../../layout/types.js';
import { resizeCanvas } from '../../render/index.js';
import type { CanvasImage } from '../../render/index.js';

/** An image of the given size: the last copy of the canvas, or a new one if `fresh` or if the size has changed. */
export type Snapshot = (canvas: HTMLCanvasElement | undefined, size: Size, fresh: boolean) => CanvasImage;

/** Keeps a copy of a game's canvas, because the case may redraw at a time when the canvas itself is half drawn. */
export function createSnapshot(): Snapshot {
  const image = document.createElement('canvas');
  const context = image.getContext('2d', { alpha: false });
  if (!context) throw new Error('This browser gave no 2D canvas to show the game on.');
  let last: CanvasImage | undefined;
  return (canvas, { width, height }, fresh) => {
    if (!fresh && last?.width === width && last.height === height) return last;
    resizeCanvas(image, width, height);
    context.imageSmoothingEnabled = false;
    context.fillRect(0, 0, width, height);
    if (canvas?.width && canvas.height) context.drawImage(canvas, 0, 0, width, height);
    return (last = { width, height, image });
  };
}
