import type { Size } from '../../layout/types.js';
import { resizeCanvas } from '../../render/index.js';
import type { CanvasImage } from '../../render/index.js';

/** A frame of the given size: the last copy of the canvas, or a new one if `fresh` or if the size has changed. */
export type Snapshot = (canvas: HTMLCanvasElement | undefined, size: Size, fresh: boolean) => CanvasImage;

/** The case redraws whenever it needs to, and a game's canvas is only worth reading at certain times. */
export function createSnapshot(): Snapshot {
  const image = document.createElement('canvas');
  const context = image.getContext('2d', { alpha: false });
  if (!context) throw new Error('This browser gave no 2D canvas to show the game on.');
  let frame: CanvasImage | undefined;
  return (canvas, { width, height }, fresh) => {
    if (!fresh && frame?.width === width && frame.height === height) return frame;
    resizeCanvas(image, width, height);
    context.imageSmoothingEnabled = false;
    context.fillRect(0, 0, width, height);
    if (canvas?.width && canvas.height) context.drawImage(canvas, 0, 0, width, height);
    return (frame = { width, height, image });
  };
}
