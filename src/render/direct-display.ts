import { clearTo } from './colours.js';
import { resizeCanvas, type Display } from './display.js';
import type { Piece } from './geometry.js';
import { bindCanvas } from './layer.js';

/** The WebGL canvas itself. It is the cheapest display, but only one case can have it. */
export function directDisplay(gl: WebGL2RenderingContext, canvas: HTMLCanvasElement): Display {
  const longestSide = gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number;
  return {
    canvas,
    resize({ width, height }): boolean {
      if (Math.max(width, height) > longestSide) return false;
      resizeCanvas(canvas, width, height);
      // Browsers also limit the area, and then silently give a smaller buffer.
      return gl.drawingBufferWidth === width && gl.drawingBufferHeight === height;
    },
    clear(colour): void {
      bindCanvas(gl);
      clearTo(gl, colour);
    },
    enlarge(layer, pieces): void {
      // By index, since an iterator would be each frame's only garbage.
      for (let index = 0; index < pieces.length; index++) {
        const { from, to } = pieces[index] as Piece;
        layer.copy(from, to);
      }
    },
  };
}
