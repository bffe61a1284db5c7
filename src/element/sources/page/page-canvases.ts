import { resizeCanvas } from '../../../render/index.js';
import type { Realm } from '../realm.js';
import { blockSize, commonDivisor } from './pixel-grid.js';

const DRAW_CALLS = {
  CanvasRenderingContext2D: [
    'clearRect',
    'fillRect',
    'strokeRect',
    'fill',
    'stroke',
    'fillText',
    'drawImage',
    'putImageData',
  ],
  WebGLRenderingContext: ['clear', 'drawArrays', 'drawElements'],
  WebGL2RenderingContext: [
    'clear',
    'drawArrays',
    'drawElements',
    'drawArraysInstanced',
    'drawElementsInstanced',
    'blitFramebuffer',
  ],
} as const;
/** The calls that draw smooth edges. */
const CURVE_CALLS: readonly string[] = ['fill', 'stroke', 'fillText'];
/** A game that drew less than this long ago is animating, and will soon draw again. */
const ANIMATING_MS = 250;
/** Time between looks at a canvas's pixels: short while it is of one colour, long once it has a grid to keep to. */
const EXAMINE_MS = { plain: 100, gridded: 700 };
/** Frames that a screenshot waits for a WebGL game to draw. */
const SCREENSHOT_FRAMES = 6;

/** What is known of one of the game's canvases. */
interface Knowledge {
  /** The size that `block` holds for. */
  size: string;
  /** The largest squares that all of its images were made of, or 0 while they were all of one colour. */
  block: number;
  drawn: boolean;
  drawnAt: number;
  examinedAt: number;
  /** A WebGL canvas can be read only just after the game has drawn, so its image is kept here. */
  copy?: HTMLCanvasElement;
}

function copyOnto(
  target: HTMLCanvasElement,
  canvas: HTMLCanvasElement,
  options?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D | null {
  resizeCanvas(target, canvas.width, canvas.height);
  const context = target.getContext('2d', options);
  if (!context || canvas.width === 0 || canvas.height === 0) return null;
  context.clearRect(0, 0, canvas.width, canvas.height);
  context.drawImage(canvas, 0, 0);
  return context;
}

/** Follows what a game draws on its canvases: whether it does, on what grid, and the images themselves. */
export class PageCanvases {
  /** How many images the game has drawn on the canvases that are watched. */
  images = 0;
  /** Whether `imageOf` has to be up to date in every frame. */
  keepsEveryImage = false;
  readonly #known = new WeakMap<HTMLCanvasElement, Knowledge>();
  #scratch = document.createElement('canvas');
  /** Contexts that have been drawn with since the game's code last returned. */
  readonly #used = new Set<{ canvas: unknown }>();
  readonly #withCurves = new WeakSet<object>();
  #watched: readonly HTMLCanvasElement[] = [];
  #examining = false;
  #screenshots = 0;

  /** Hears of all drawing in a new window. */
  connect(realm: Realm): void {
    const used = this.#used;
    const withCurves = this.#withCurves;
    const finish = this.#finishImages;
    for (const [kind, names] of Object.entries(DRAW_CALLS)) {
      const methods = (Reflect.get(realm, kind) as { prototype: object } | undefined)?.prototype ?? {};
      for (const name of names) {
        const method = Reflect.get(methods, name) as (...values: unknown[]) => unknown;
        const drawsCurves = CURVE_CALLS.includes(name);
        // Not `intercept`: a game makes thousands of these calls in a frame, so each has to stay cheap.
        Reflect.set(methods, name, function (this: { canvas: object }, ...values: unknown[]): unknown {
          if (used.size === 0) queueMicrotask(finish);
          used.add(this);
          if (drawsCurves) withCurves.add(this.canvas);
          return method.apply(this, values);
        });
      }
    }
  }

  /** Names the canvases that show the game, and whether their grid is wanted. Call it in each frame. */
  watch(canvases: readonly HTMLCanvasElement[], examining: boolean): void {
    this.#watched = canvases;
    this.#examining = examining;
    // A canvas that a worker draws on, or that was drawn before its window was met, can only be looked at.
    for (const canvas of canvases) if (!this.#about(canvas).copy) this.#examineIfDue(canvas, canvas);
  }

  hasDrawn(canvas: HTMLCanvasElement): boolean {
    return this.#about(canvas).drawn;
  }

  /** Whether paths or text have been drawn on it. */
  hasCurves(canvas: HTMLCanvasElement): boolean {
    return this.#withCurves.has(canvas);
  }

  /** The block size that these canvases share; see `blockSize`. */
  blockOf(canvases: readonly HTMLCanvasElement[]): number {
    return canvases.map((canvas) => this.#about(canvas).block).reduce(commonDivisor, 0);
  }

  /** A canvas that holds this one's latest image. */
  imageOf(canvas: HTMLCanvasElement): HTMLCanvasElement {
    return this.#about(canvas).copy ?? canvas;
  }

  /** Whether its drawing is heard of. A worker's is not, so such a canvas may change at any time. */
  isHeard(canvas: HTMLCanvasElement): boolean {
    return this.#about(canvas).drawnAt > -Infinity;
  }

  /** Waits a moment for a WebGL game to draw, so that `imageOf` is up to date. */
  async refresh(): Promise<void> {
    const before = this.images;
    const waits = (): boolean => this.images === before && this.#watched.some((canvas) => this.#about(canvas).copy);
    this.#screenshots++;
    for (let frames = 0; frames < SCREENSHOT_FRAMES && waits() && !document.hidden; frames++) {
      await new Promise(requestAnimationFrame);
    }
    this.#screenshots--;
  }

  /** Runs as soon as the game's code has returned, while a WebGL canvas still holds what was drawn. */
  readonly #finishImages = (): void => {
    const now = performance.now();
    for (const context of this.#used) {
      const canvas = context.canvas as HTMLCanvasElement;
      if (!canvas.isConnected) continue;
      const known = this.#about(canvas);
      const watched = this.#watched.includes(canvas);
      const seldom = now - known.drawnAt > ANIMATING_MS;
      if (!known.drawn) known.examinedAt = -Infinity;
      known.drawn = true;
      known.drawnAt = now;
      if (watched) this.images++;
      if (!('drawingBufferWidth' in context)) continue;
      if (seldom || this.#screenshots > 0 || (watched && (this.keepsEveryImage || this.#isDue(known)))) {
        known.copy ??= document.createElement('canvas');
        copyOnto(known.copy, canvas);
        this.#examineIfDue(canvas, known.copy);
      }
    }
    this.#used.clear();
  };

  #about(canvas: HTMLCanvasElement): Knowledge {
    const size = `${canvas.width}x${canvas.height}`;
    const known = this.#known.get(canvas) ?? {
      size,
      block: 0,
      drawn: false,
      drawnAt: -Infinity,
      examinedAt: -Infinity,
    };
    if (known.size !== size) Object.assign(known, { size, block: 0, examinedAt: -Infinity });
    this.#known.set(canvas, known);
    return known;
  }

  /** A grid only ever gets finer, so the looking ends once it is the canvas's own. */
  #isDue({ drawn, block, examinedAt }: Knowledge): boolean {
    if (drawn && (!this.#examining || block === 1)) return false;
    return performance.now() - examinedAt >= (block === 0 ? EXAMINE_MS.plain : EXAMINE_MS.gridded);
  }

  #examineIfDue(canvas: HTMLCanvasElement, source: HTMLCanvasElement): void {
    const known = this.#about(canvas);
    if (!this.#isDue(known)) return;
    known.examinedAt = performance.now();
    try {
      const image = copyOnto(this.#scratch, source, { willReadFrequently: true })?.getImageData(
        0,
        0,
        source.width,
        source.height,
      );
      if (!image) return;
      const pixels = new Uint32Array(image.data.buffer);
      known.block = commonDivisor(known.block, blockSize(pixels, image));
      known.drawn ||= known.block > 0 || pixels[0] !== 0;
    } catch {
      // It has drawn an image from another origin, and may be shown but not read.
      Object.assign(known, { drawn: true, block: 1 });
      this.#scratch = document.createElement('canvas');
    }
  }
}
