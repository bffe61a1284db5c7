// The two kinds of canvas that a layer can be copied onto, and how a copy is cut up so that it stays exact.

import { union, wholeOf } from '../layout/geometry.js';
import type { Rect, Size } from '../layout/types.js';
import type { Footprint, Layer } from './layers.js';
import { resizeCanvas, type ContextUser, type SharedContext } from './shared-context.js';

/** Texels of a layer, and the pixels of a canvas that they are stretched over. */
export interface Copy {
  from: Rect;
  to: Rect;
}

/** A canvas that layers are copied onto. Rectangles count from its top left. */
export interface Output {
  readonly canvas: HTMLCanvasElement;
  /** Fills a rectangle with a `#rrggbb` colour. */
  fill(rect: Rect, colour: string): void;
  copy(layer: Layer, copies: readonly Copy[]): void;
  /** Stretches another canvas over a rectangle, and blends it. Only a 2D canvas can. */
  stretch?(canvas: HTMLCanvasElement, rect: Rect): void;
  /** Takes the canvas off the page. */
  dispose(): void;
}

/** The WebGL canvas itself. It is the cheaper output, but only one case can have it. */
export class DirectOutput implements Output {
  readonly canvas: HTMLCanvasElement;
  readonly #context: SharedContext;

  constructor(context: SharedContext, user: ContextUser) {
    this.#context = context;
    this.canvas = context.canvas;
    context.lendCanvas(user);
  }

  fill({ x, y, width, height }: Rect, colour: string): void {
    const { programs } = this.#context;
    if (!programs) return;
    const { gl } = programs;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(x, this.canvas.height - y - height, width, height);
    programs.clear(colour);
  }

  copy(layer: Layer, copies: readonly Copy[]): void {
    for (const { from, to } of copies) layer.copyToGlCanvas(from, to);
  }

  dispose(): void {
    this.#context.takeCanvasBack();
  }
}

/** A 2D canvas of the case's own. Texels go to the WebGL canvas at their own size, and are drawn from there. */
export class CopiedOutput implements Output {
  readonly canvas = document.createElement('canvas');
  readonly #context2d: CanvasRenderingContext2D;
  readonly #glCanvas: HTMLCanvasElement;

  /** With `alpha`, what is never drawn on stays clear. By default it is black. */
  constructor(context: SharedContext, alpha = false) {
    const context2d = this.canvas.getContext('2d', { alpha });
    if (!context2d) throw new Error('This browser gave no 2D canvas to show the game on.');
    this.#context2d = context2d;
    this.#glCanvas = context.canvas;
  }

  fill({ x, y, width, height }: Rect, colour: string): void {
    this.#context2d.fillStyle = colour;
    this.#context2d.fillRect(x, y, width, height);
  }

  copy(layer: Layer, copies: readonly Copy[]): void {
    if (copies.length === 0) return;
    const glCanvas = this.#glCanvas;
    const texels = copies.map(({ from }) => from).reduce(union);
    // The WebGL canvas only grows here, so that cases which take turns do not keep reallocating it.
    resizeCanvas(glCanvas, Math.max(glCanvas.width, texels.width), Math.max(glCanvas.height, texels.height));
    layer.copyToGlCanvas(texels, wholeOf(texels));
    this.#context2d.imageSmoothingEnabled = false;
    for (const { from, to } of copies) {
      const [x, y] = [from.x - texels.x, from.y - texels.y];
      this.#context2d.drawImage(glCanvas, x, y, from.width, from.height, to.x, to.y, to.width, to.height);
    }
  }

  stretch(canvas: HTMLCanvasElement, { x, y, width, height }: Rect): void {
    this.#context2d.imageSmoothingEnabled = false;
    this.#context2d.drawImage(canvas, x, y, width, height);
  }

  dispose(): void {
    // Shrinking frees the canvas's memory now, and not at the next garbage collection.
    resizeCanvas(this.canvas, 1, 1);
    this.canvas.remove();
  }
}

/**
 * The copies that enlarge a layer over an area of the box. A driver may round a viewport that it has to clip, so none
 * needs clipping: each copy lies in the box, and along each axis it is either whole texels or a part of a single texel.
 */
export function enlargingCopies({ rect, scale }: Footprint, area: Rect, box: Size): Copy[] {
  const cut = (axis: 'x' | 'y', side: keyof Size): Span[] => {
    const start = Math.max(0, rect[axis], area[axis]);
    const end = Math.min(box[side], rect[axis] + rect[side], area[axis] + area[side]);
    return cutIntoSpans(start, end, rect[axis], scale);
  };
  const columns = cut('x', 'width');
  return cut('y', 'height').flatMap((row) =>
    columns.map((column) => ({
      from: { x: column.texel, y: row.texel, width: column.texels, height: row.texels },
      to: { x: column.pixel, y: row.pixel, width: column.pixels, height: row.pixels },
    })),
  );
}

/** A copy along one axis: the first texel and how many, and the first device pixel and how many. */
interface Span {
  texel: number;
  texels: number;
  pixel: number;
  pixels: number;
}

/** Cuts a run of device pixels into at most three spans: a part of a texel, whole texels, and a part of a texel. */
function cutIntoSpans(start: number, end: number, origin: number, scale: number): Span[] {
  const spans: Span[] = [];
  let pixel = start;
  while (pixel < end) {
    const texel = Math.floor((pixel - origin) / scale);
    const intoTexel = pixel - origin - texel * scale;
    const wholeTexels = intoTexel === 0 ? Math.floor((end - pixel) / scale) : 0;
    const pixels = wholeTexels > 0 ? wholeTexels * scale : Math.min(scale - intoTexel, end - pixel);
    spans.push({ texel, texels: Math.max(wholeTexels, 1), pixel, pixels });
    pixel += pixels;
  }
  return spans;
}
