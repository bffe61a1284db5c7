import type { Size } from '../layout/types.js';
import { copiedDisplay } from './copied-display.js';
import { DamageTracker, wholeDamage, type Damage } from './damage.js';
import { discard, position, type Display } from './display.js';
import { wholeOf } from './geometry.js';
import { Layer } from './layer.js';
import type { GameImage, Picture } from './picture.js';
import { render, type Target } from './render-script.js';
import { screenshotOf } from './screenshot.js';
import { sharedContext, type Tenant } from './shared-context.js';
import { Stack } from './stack.js';

/** A still case is cheapest to composite as one canvas, so one among several must first show that it moves. */
const PICTURES_BEFORE_STACK = 30;

/** Shows one case's pictures on canvases inside `parent`. Throws where there is no WebGL2. */
export class CaseRenderer implements Tenant {
  readonly #context = sharedContext();
  readonly #tracker = new DamageTracker();
  readonly #parent: HTMLElement;
  #target: Target | undefined;
  #display: Display | undefined;
  #copied: Display | undefined;
  #stack: Stack | undefined;
  #picturesToStack = PICTURES_BEFORE_STACK;
  #tooLargeForDirect: Size | undefined;

  constructor(parent: HTMLElement) {
    this.#parent = parent;
    this.#context.join(this);
    // A 2D canvas is lost along with the GPU process, and may come back after WebGL has. The event does not bubble.
    parent.addEventListener('contextrestored', this.redraw, true);
  }

  /** Draws what differs from the last picture, and makes no GL call if nothing does. False while the context is lost. */
  show(picture: Picture): boolean {
    const damage = this.#tracker.advance(picture);
    if (damage) this.#draw(picture, damage);
    return this.#context.materials !== undefined;
  }

  readonly redraw = (): void => {
    const picture = this.#tracker.shown;
    if (picture) this.#draw(picture, wholeDamage(picture));
  };

  /** The picture on show as a PNG, with `frame` as its game if that is given. Undefined before the first. */
  screenshot(withCase: boolean, gameImage?: GameImage): Promise<Blob> | undefined {
    const { shown } = this.#tracker;
    return shown && screenshotOf({ ...shown, gameImage: gameImage ?? shown.gameImage }, withCase);
  }

  dispose(): void {
    this.#context.leave(this);
    this.#parent.removeEventListener('contextrestored', this.redraw, true);
    discard(this.#copied);
    this.#stack?.dispose();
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
    const { box, gameImage, compositor } = picture;
    const lastStack = this.#stack;
    const stack = this.#chooseStack(!!compositor?.enlarges);
    const display = this.#chooseDisplay(stack ? gameImage : box, !!compositor?.blursWebGl);
    if (display !== this.#display || stack !== lastStack) damage = wholeDamage(picture);
    this.#display = display;
    if (this.#target?.materials !== materials) {
      this.#target = { materials, caseLayer: new Layer(materials), gameLayer: new Layer(materials) };
    }
    if (damage.whole) position(display, stack ? picture.layout.game : wholeOf(box), compositor);
    render(this.#target, display, picture, damage, stack);
    if (display.canvas.parentNode !== this.#parent) this.#parent.append(display.canvas);
  }

  #chooseStack(possible: boolean): Stack | undefined {
    this.#picturesToStack = this.#context.hasOneTenant ? 0 : Math.max(0, this.#picturesToStack - 1);
    const wanted = possible && this.#picturesToStack === 0;
    if (wanted === !!this.#stack) return this.#stack;
    this.#stack?.dispose();
    return (this.#stack = wanted ? new Stack(this.#parent, this.#context.direct.canvas) : undefined);
  }

  #chooseDisplay(size: Size, mustCopy: boolean): Display {
    const context = this.#context;
    if (context.claim(this, !mustCopy && size !== this.#tooLargeForDirect)) {
      if (!mustCopy && context.direct.resize(size)) {
        discard(this.#copied);
        this.#copied = undefined;
        return context.direct;
      }
      this.#tooLargeForDirect = size;
      context.vacate();
    }
    this.#copied ??= copiedDisplay(context.direct.canvas);
    this.#copied.resize(size);
    return this.#copied;
  }
}
