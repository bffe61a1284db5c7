// Browsers allow a page only a few WebGL contexts, so all cases share one, and take turns with its canvas.

import type { Size } from '../layout/types.js';
import { setUpPrograms, type Programs } from './programs.js';

/** A case, as the shared context sees it. */
export interface ContextUser {
  /** Draws and shows its whole picture again. */
  redraw(): void;
}

/** Sets a canvas's size only if it differs, since setting even the same size clears and reallocates the canvas. */
export function resizeCanvas(canvas: HTMLCanvasElement | OffscreenCanvas, width: number, height: number): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

/** The page's one WebGL2 context. Every picture passes through its canvas, and one case at most has it on show. */
export class SharedContext {
  readonly canvas = document.createElement('canvas');
  readonly #gl: WebGL2RenderingContext;
  readonly #longestSide: number;
  readonly #users = new Set<ContextUser>();
  #programs: Programs | undefined;
  /** The case that has the canvas on show. */
  #borrower: ContextUser | undefined;
  /** The case that drew last, and how many pictures it has drawn in a row. */
  #streak: { user: ContextUser; pictures: number } | undefined;
  /** The size that the canvas last failed to take. Trying it again for each picture would be slow. */
  #refusedSize: Size | undefined;

  constructor() {
    const { canvas } = this;
    // The buffer is preserved so that a picture need only fill the part that changed.
    const options: WebGLContextAttributes = {
      alpha: false,
      antialias: false,
      depth: false,
      preserveDrawingBuffer: true,
    };
    const gl = canvas.getContext('webgl2', options);
    if (!gl) throw new Error('This game needs WebGL2, which this browser lacks or has turned off.');
    this.#gl = gl;
    this.#longestSide = gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number;
    this.#programs = setUpPrograms(gl);
    canvas.addEventListener('webglcontextlost', (event) => {
      // Without this the browser never restores the context.
      event.preventDefault();
      this.#programs = undefined;
    });
    canvas.addEventListener('webglcontextrestored', () => {
      this.#programs = setUpPrograms(gl);
      // After losing its GPU process, Chromium copies nothing from the canvas until it has been resized.
      resizeCanvas(canvas, 1, 1);
      for (const user of this.#users) user.redraw();
    });
  }

  /** Undefined from the event that reports a lost context until the one that reports it restored. */
  get programs(): Programs | undefined {
    return this.#programs;
  }

  /** The programs, if they can draw now. A context is lost a little before the event that says so. */
  programsIfReady(): Programs | undefined {
    return this.#gl.isContextLost() ? undefined : this.#programs;
  }

  get hasOneUser(): boolean {
    return this.#users.size === 1;
  }

  join(user: ContextUser): void {
    this.#users.add(user);
  }

  leave(user: ContextUser): void {
    this.#users.delete(user);
    if (this.#streak?.user === user) this.#streak = undefined;
  }

  /** Frees the canvas for a case's next picture, and returns how many the case has now drawn in a row. */
  takeTurn(user: ContextUser): number {
    if (this.#borrower && this.#borrower !== user) {
      // With its streak over, the borrower moves to a canvas of its own. It does so in this task, so nothing flashes.
      this.#streak = undefined;
      this.#borrower.redraw();
    }
    const pictures = this.#streak?.user === user ? this.#streak.pictures + 1 : 1;
    this.#streak = { user, pictures };
    return pictures;
  }

  /** Puts back the picture of the case that has the canvas on show, after something else has been drawn through it. */
  repairCanvas(): void {
    this.#borrower?.redraw();
  }

  /** Resizes the canvas. Returns false if it cannot be that large. */
  tryCanvasSize({ width, height }: Size): boolean {
    if (Math.max(width, height) > this.#longestSide) return false;
    if (width === this.#refusedSize?.width && height === this.#refusedSize.height) return false;
    resizeCanvas(this.canvas, width, height);
    // Browsers also limit the area, and then silently give a smaller buffer.
    if (this.#gl.drawingBufferWidth === width && this.#gl.drawingBufferHeight === height) return true;
    this.#refusedSize = { width, height };
    resizeCanvas(this.canvas, 1, 1);
    return false;
  }

  /** Notes that a case is putting the canvas on show. */
  lendCanvas(user: ContextUser): void {
    this.#borrower = user;
  }

  /** Takes the canvas off the page. It is shrunk too, since a copy from a large canvas costs more. */
  takeCanvasBack(): void {
    this.#borrower = undefined;
    this.canvas.remove();
    resizeCanvas(this.canvas, 1, 1);
  }
}

let shared: SharedContext | undefined;

/** The page's context, which is made on first use. Throws where there is no WebGL2. */
export function sharedContext(): SharedContext {
  return (shared ??= new SharedContext());
}
