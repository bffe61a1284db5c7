import { deviceSize } from './game.js';
import { probe } from './probe.js';

/** Only clears a WebGL2 canvas of the window's size in each frame. */
export async function start(): Promise<void> {
  const canvas = Object.assign(document.body.appendChild(document.createElement('canvas')), deviceSize);
  canvas.style.cssText = 'display: block; width: 100vw; height: 100vh';
  const gl = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false }) as WebGL2RenderingContext;
  const frame = (): void => {
    gl.clearColor((probe.frames++ & 15) / 15, 0, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    requestAnimationFrame(frame);
  };
  await new Promise(requestAnimationFrame).then(frame);
}
