import { union } from '../layout/geometry.js';
import { resizeCanvas, type Display } from './display.js';
import { wholeOf } from './geometry.js';

/** A 2D canvas of the case's own. Layers reach it through the WebGL canvas, still small. */
export function copiedDisplay(glCanvas: HTMLCanvasElement): Display {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d', { alpha: false });
  if (!context) throw new Error('This browser gave no 2D canvas to show the game on.');
  return {
    canvas,
    resize({ width, height }): boolean {
      resizeCanvas(canvas, width, height);
      return true;
    },
    clear(colour): void {
      context.fillStyle = colour;
      context.fillRect(0, 0, canvas.width, canvas.height);
    },
    enlarge(layer, pieces): void {
      if (pieces.length === 0) return;
      const texels = pieces.map(({ from }) => from).reduce(union);
      // It only grows, so that cases which take turns do not reallocate it.
      resizeCanvas(glCanvas, Math.max(glCanvas.width, texels.width), Math.max(glCanvas.height, texels.height));
      layer.copy(texels, wholeOf(texels));
      context.imageSmoothingEnabled = false;
      for (const { from, to } of pieces) {
        const [x, y] = [from.x - texels.x, from.y - texels.y];
        context.drawImage(glCanvas, x, y, from.width, from.height, to.x, to.y, to.width, to.height);
      }
    },
  };
}
