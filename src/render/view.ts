import type { Size } from '../layout/types.js';
import { copiedDisplay } from './copied-display.js';
import { DamageTracker, wholeDamage, type Damage } from './damage.js';
import type { Display } from './display.js';
import { Layer } from './layer.js';
import type { Picture } from './picture.js';
import { render, type Target } from './render-script.js';
import { screenshotOf } from './screenshot.js';
import { sharedContext, type Tenant } from './shared-context.js';

const NO_SIZE: Size = { width: 1, height: 1 };

/** Shows one case's pictures on a canvas inside `parent`. Throws where there is no WebGL2. */
export class View implements Tenant {
  /** Keeps the case off the WebGL canvas, from the next picture on. */
  mustCopy = false;
  readonly #context = sharedContext();
  readonly #tracker = new DamageTracker();
  readonly #parent: Element;
  #target: Target | undefined;
  #display: Display | undefined;
  #copied: Display | undefined;
  #tooLargeForDirect: Size | undefined;

  constructor(parent: Element) {
    this.#parent = parent;
    this.#context.join(this);
  }

  /** Draws what differs from the last picture, and makes no GL call if nothing does. False while the context is lost. */
  show(picture: Picture): boolean {
    const damage = this.#tracker.advance(picture);
    if (damage) this.#draw(picture, damage);
    return this.#context.materials !== undefined;
  }

  redraw(): void {
    const picture = this.#tracker.shown;
    if (picture) this.#draw(picture, wholeDamage(picture));
  }

  /** The picture on show as a PNG. Undefined before the first. */
  screenshot(withCase: boolean): Promise<Blob> | undefined {
    return this.#tracker.shown && screenshotOf(this.#tracker.shown, withCase);
  }

  dispose(): void {
    this.#context.leave(this);
    this.#dropCopied();
    const target = this.#target;
    // Layers from before a lost context are gone already.
    if (target && target.materials === this.#context.materials) {
      target.caseLayer.dispose();
      target.gameLayer.dispose();
    }
  }

  #draw(picture: Picture, damage: Damage): void {
    const { materials } = this.#context;
    if (!materials || materials.gl.isContextLost()) return;
    const display = this.#chooseDisplay(picture.box);
    const moved = display !== this.#display;
    this.#display = display;
    if (this.#target?.materials !== materials) {
      this.#target = { materials, caseLayer: new Layer(materials), gameLayer: new Layer(materials) };
    }
    render(this.#target, display, picture, moved ? wholeDamage(picture) : damage);
    if (display.canvas.parentNode !== this.#parent) this.#parent.prepend(display.canvas);
  }

  #chooseDisplay(box: Size): Display {
    const context = this.#context;
    if (context.claim(this, !this.mustCopy && box !== this.#tooLargeForDirect)) {
      if (!this.mustCopy && context.direct.resize(box)) {
        this.#dropCopied();
        return context.direct;
      }
      this.#tooLargeForDirect = box;
      context.vacate();
    }
    this.#copied ??= copiedDisplay(context.direct.canvas);
    this.#copied.resize(box);
    return this.#copied;
  }

  #dropCopied(): void {
    // Shrinking frees its memory now, not at the next garbage collection.
    this.#copied?.resize(NO_SIZE);
    this.#copied?.canvas.remove();
    this.#copied = undefined;
  }
}
