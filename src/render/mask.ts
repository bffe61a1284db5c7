// The LCD grid and the scanlines. They are finer than the game layer's texels and never move, so they have a
// see-through canvas of their own, which is drawn once for each layout. It can lie over a game's own page too.

import { wholeOf } from '../layout/geometry.js';
import { maskCell, type MaskCell } from './effects.js';
import type { Picture } from './picture.js';
import { position } from './presenters.js';
import { resizeCanvas } from './shared-context.js';

/** The mask of one case. It has a canvas only while there is something on it. */
export class Mask {
  readonly #parent: HTMLElement | undefined;
  #canvas: HTMLCanvasElement | undefined;

  /** With no `parent` it stays off the page. */
  constructor(parent?: HTMLElement) {
    this.#parent = parent;
  }

  get canvas(): HTMLCanvasElement | undefined {
    return this.#canvas;
  }

  draw(picture: Picture): void {
    const cell = maskCell(picture);
    if (!cell) {
      this.dispose();
      return;
    }
    const { box, layout, compositor } = picture;
    const { game } = layout;
    // Some browsers put a canvas exactly on device pixels only if it has the edges of the box.
    const rect = compositor?.enlarges && !compositor.roundsCanvases ? game : wholeOf(box);
    const canvas = (this.#canvas ??= document.createElement('canvas'));
    resizeCanvas(canvas, rect.width, rect.height);
    position(canvas, rect, compositor);
    // It goes first, so that a message on the screen lies over it.
    if (!canvas.parentNode) this.#parent?.prepend(canvas);

    const context = canvas.getContext('2d');
    if (!context) return;
    context.resetTransform();
    context.clearRect(0, 0, rect.width, rect.height);
    context.translate(game.x - rect.x, game.y - rect.y);
    context.imageSmoothingEnabled = false;
    context.fillStyle = context.createPattern(canvasOf(cell), 'repeat') ?? 'transparent';
    context.fillRect(0, 0, game.width, game.height);
  }

  dispose(): void {
    if (!this.#canvas) return;
    // Shrinking frees the canvas's memory now, and not at the next garbage collection.
    resizeCanvas(this.#canvas, 1, 1);
    this.#canvas.remove();
    this.#canvas = undefined;
  }
}

const CHANNELS = 4;

function canvasOf({ side, opacities }: MaskCell): HTMLCanvasElement {
  const image = new ImageData(side, side);
  opacities.forEach((opacity, at) => {
    image.data.set([0, 0, 0, opacity], at * CHANNELS);
  });
  const canvas = document.createElement('canvas');
  resizeCanvas(canvas, side, side);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}
