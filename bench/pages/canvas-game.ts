import { imageOf, movingFrame, SIDE } from './game.js';
import { probe } from './probe.js';

/** What a game shows while its A button is down, and while it is up, when its lag is measured. */
export const PRESSED = { index: 7, colour: '#fff1e8' };
export const RELEASED = { index: 0, colour: '#000000' };

function moving2d(canvas: HTMLCanvasElement, alpha = true): () => void {
  const context = canvas.getContext('2d', { alpha }) as CanvasRenderingContext2D;
  const images = Array.from({ length: 16 }, (_, frame) => imageOf(movingFrame(frame)));
  return () => {
    context.putImageData(images[probe.frames++ & 15] as ImageData, 0, 0);
  };
}

function movingWebGl(canvas: HTMLCanvasElement): () => void {
  const gl = canvas.getContext('webgl2', { antialias: false }) as WebGL2RenderingContext;
  return () => {
    gl.clearColor((probe.frames++ & 15) / 15, 0, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
  };
}

/** Like most games, it notes its keys as they come, and looks at them in its loop. */
function answering(canvas: HTMLCanvasElement): () => void {
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  let down = false;
  for (const type of ['keydown', 'keyup']) addEventListener(type, () => (down = type === 'keydown'));
  return () => {
    context.fillStyle = (down ? PRESSED : RELEASED).colour;
    context.fillRect(0, 0, SIDE, SIDE);
  };
}

const GAMES = {
  '2d': moving2d,
  opaque: (canvas: HTMLCanvasElement) => moving2d(canvas, false),
  webgl: movingWebGl,
  answering,
};

/** A game with a loop of its own, on a canvas that is not yet on the page. */
export function canvasGame(kind: string): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const draw = GAMES[kind as keyof typeof GAMES](canvas);
  const loop = (): void => {
    draw();
    requestAnimationFrame(loop);
  };
  loop();
  return canvas;
}
