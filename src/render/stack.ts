import { cellsCovering, toDevice } from '../layout/geometry.js';
import { copiedDisplay } from './copied-display.js';
import type { Damage } from './damage.js';
import { discard, position, type Display } from './display.js';
import { wholeOf } from './geometry.js';
import type { Layer } from './layer.js';
import { backgroundOf, type Picture } from './picture.js';
import type { Target } from './render-script.js';

/**
 * Shows the game on one small canvas and the case on another behind it, and lets the browser's compositor enlarge
 * both. It has to fill those device pixels anyway, so nothing is filled twice.
 */
export class Stack {
  readonly #parent: HTMLElement;
  readonly #back: Display;

  constructor(parent: HTMLElement, glCanvas: HTMLCanvasElement) {
    this.#parent = parent;
    this.#back = copiedDisplay(glCanvas);
    parent.prepend(this.#back.canvas);
    // Whole texels reach past the box. Only a stack is clipped, since WebKit may round a clip into the picture.
    parent.style.overflow = 'clip';
  }

  show(target: Target, front: Display, picture: Picture, { whole, caseAreas }: Damage): void {
    const { caseLayer, gameLayer } = target;
    if (caseAreas.length > 0) {
      this.#showCase(caseLayer, picture, whole);
      // The case has passed through the WebGL canvas, and may have grown it. So even an unchanged game is copied.
      front.resize(gameLayer);
    }
    front.enlarge(gameLayer, gameLayer.unscaled);
  }

  dispose(): void {
    discard(this.#back);
    this.#parent.style.overflow = '';
  }

  #showCase(caseLayer: Layer, picture: Picture, whole: boolean): void {
    const back = this.#back;
    const { rect, scale } = caseLayer;
    const grid = { x: rect.x, y: rect.y, scale };
    // The background is on the canvas too, where forced colours, dark modes and printing leave it alone.
    const cells = cellsCovering(wholeOf(picture.box), grid);
    if (whole) {
      back.resize(cells);
      back.clear(backgroundOf(picture));
      position(back, toDevice(cells, grid), picture.compositor);
    }
    const from = caseLayer.open;
    back.enlarge(caseLayer, [{ from, to: { ...from, x: from.x - cells.x, y: from.y - cells.y } }]);
  }
}
