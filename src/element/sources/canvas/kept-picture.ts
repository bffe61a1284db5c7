import { createSnapshot } from '../snapshot.js';

const DRAW_CALLS = /^(clear$|clearBuffer|draw(Range)?(Arrays|Elements)|blitFramebuffer)/;
/** A game that drew less than this long ago is animating, and will draw again once it can be seen. */
const ANIMATING_MS = 250;

/** A browser reads the options only when it makes a context. These throw, so asking with them never makes one. */
const REFUSING_OPTIONS = {
  get alpha(): never {
    throw new Error();
  },
};

/** Undefined also in Chromium, which always reads the options. */
function existingWebGl(canvas: HTMLCanvasElement): WebGLRenderingContext | undefined {
  try {
    const ask = (type: string): unknown => HTMLCanvasElement.prototype.getContext.call(canvas, type, REFUSING_OPTIONS);
    return (ask('webgl2') ?? ask('webgl') ?? undefined) as WebGLRenderingContext | undefined;
  } catch {
    return undefined;
  }
}

/**
 * WebKit clears an unpreserved WebGL buffer after each frame, even that of a hidden canvas. This copies the buffer
 * whenever the game has drawn into it, until `signal` aborts. Returns a function that gives the canvas that holds the picture.
 */
export function keepPicture(
  canvas: HTMLCanvasElement,
  seen: () => boolean,
  signal: AbortSignal,
): () => HTMLCanvasElement {
  const snapshot = createSnapshot();
  let picture = canvas;
  let queued = false;
  let lastDrawn = -Infinity;

  const after = (owner: object, name: string, then: () => void): void => {
    const original = Reflect.get(owner, name) as (...values: unknown[]) => unknown;
    Reflect.set(owner, name, (...values: unknown[]): unknown => {
      const result = original.apply(owner, values);
      then();
      return result;
    });
    signal.addEventListener('abort', () => Reflect.set(owner, name, original));
  };
  const copy = (): void => {
    const now = performance.now();
    if (canvas.width && canvas.height && (seen() || now - lastDrawn > ANIMATING_MS)) {
      picture = snapshot(canvas, canvas, true).image;
    }
    lastDrawn = now;
    queued = false;
  };
  let watched: WebGLRenderingContext | undefined;
  const watch = (): void => {
    const gl = watched ? undefined : existingWebGl(canvas);
    if (!gl || gl.getContextAttributes()?.preserveDrawingBuffer) return;
    watched = gl;
    const drew = (): void => {
      if (queued || gl.getParameter(gl.FRAMEBUFFER_BINDING)) return;
      queued = true;
      queueMicrotask(copy);
    };
    for (const name in gl) if (DRAW_CALLS.test(name)) after(gl, name, drew);
    // It may have drawn just before the case met it.
    copy();
    lastDrawn = -Infinity;
  };

  watch();
  after(canvas, 'getContext', watch);
  return () => picture;
}
