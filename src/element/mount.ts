import type { Gamepads } from '../input/gamepads.js';
import { defaultSkin } from '../layout/skin.js';
import type { Layout, Size } from '../layout/types.js';
import type { Picture } from '../render/index.js';
import { CaseRenderer } from '../render/index.js';
import type { Access } from './access.js';
import { ATTRIBUTES, givenAttribute, readAttribute } from './attributes.js';
import type { Controls } from './controls.js';
import { fitCase, sameWish, type Fit, type Wish } from './fit.js';
import type { Host } from './host.js';
import { joinLoop, type Ticker } from './loop.js';
import { observeBox, type Measurement } from './measure.js';
import { cover, type Shadow } from './shadow.js';
import type { Slot } from './slot.js';
import { canvasAdviser } from './sources/canvas-advice.js';
import { watchVisibility } from './visibility.js';
import { wireInput } from './wiring.js';

export interface MountParts {
  element: HTMLElement;
  shadow: Shadow;
  access: Access;
  host: Host;
  controls: Controls;
  slot: Slot;
  /** A picture is on the canvas. */
  shown(): void;
  /** Nothing can be drawn. */
  failed(error: unknown): void;
}

/** A case for as long as it is on a page: it measures, listens, ticks and draws. */
export class Mount implements Ticker {
  chosenAt = 0;
  readonly #parts: MountParts;
  readonly #abort = new AbortController();
  readonly #gamepads: Gamepads;
  readonly #isVisible: () => boolean;
  readonly #followScreen: () => void;
  readonly #adviseOnCanvas: () => void;
  /** Reports come after all of a frame's callbacks and before it is composited, whatever order the callbacks have. */
  readonly #frameEnd = new ResizeObserver(() => {
    this.#frameEnd.disconnect();
    this.#parts.slot.source?.afterFrameCallbacks?.();
    this.#refresh();
  });
  #measured: Measurement | undefined;
  #fit: Fit | undefined;
  #picture: Picture | undefined;
  #view: CaseRenderer | undefined;
  #leaveLoop: (() => void) | undefined;

  constructor(parts: MountParts) {
    this.#parts = parts;
    const { element, shadow } = parts;
    const { signal } = this.#abort;
    // Presses on a case that nobody can see would pile up, and reach the game all at once.
    this.#gamepads = wireInput(parts, () => this.#leaveLoop && this.#fit, signal);
    this.#isVisible = watchVisibility(shadow.surface, this.#runIfSeen, signal);
    element.addEventListener('focusin', (event) => (this.chosenAt = event.timeStamp), { signal });
    this.#adviseOnCanvas = canvasAdviser(element);
    this.#followScreen = observeBox(shadow, this.#resize, signal);
  }

  get layout(): Layout | undefined {
    return this.#fit?.layout;
  }

  /** The `screen` attribute, or else the game's own size. */
  get screen(): Size {
    return this.#wish.size ?? this.#fit?.screen ?? ATTRIBUTES.screen.fallback;
  }

  get #wish(): Wish {
    const { element, slot } = this.#parts;
    const given = givenAttribute(element, 'screen');
    const size = given ?? slot.source?.size;
    const shape = slot.source?.shape;
    const fit = givenAttribute(element, 'fit') ?? (shape ? 'largest' : 'steady');
    return shape ? { fit, size, shape: given ?? shape } : { fit, size: size ?? ATTRIBUTES.screen.fallback };
  }

  /** Lays the case out again and draws it at once, so that no stretched frame shows. */
  refit(): void {
    const { element, shadow, access, slot } = this.#parts;
    if (!this.#measured || this.#abort.signal.aborted) return;
    this.#fit = fitCase(this.#measured, this.#wish);
    this.#runIfSeen();
    this.#draw();
    if (!this.#fit) return;
    access.place(this.#fit);
    slot.source?.place?.(this.#fit);
    cover(shadow.message, this.#fit.layout.game, this.#fit.box);
    element.dispatchEvent(new Event('layoutchange'));
  }

  tick(steps: number, hasPads: boolean): void {
    const { shadow, slot, controls } = this.#parts;
    this.#followScreen();
    if (!slot.source || slot.source.canvas) this.#adviseOnCanvas();
    this.#gamepads.poll(hasPads);
    for (let step = 0; step < steps; step++) slot.update(controls.sample());
    if (slot.source?.afterFrameCallbacks) this.#frameEnd.observe(shadow.surface);
    else this.#refresh();
  }

  /** Undefined while the case has no picture. */
  async screenshot(withCase: boolean): Promise<Blob | undefined> {
    this.#refresh();
    const { source } = this.#parts.slot;
    const frame = this.#fit && source?.capture ? await source.capture(this.#fit.screen) : undefined;
    return this.#fit && this.#view?.screenshot(withCase, frame);
  }

  dispose(): void {
    this.#abort.abort();
    this.#view?.dispose();
    this.#view = this.#fit = undefined;
    this.#runIfSeen();
  }

  readonly #resize = (measured: Measurement): void => {
    this.#measured = measured;
    this.refit();
  };

  readonly #runIfSeen = (): void => {
    if (this.#fit && this.#isVisible()) {
      this.#leaveLoop ??= joinLoop(this);
      return;
    }
    this.#leaveLoop?.();
    this.#leaveLoop = undefined;
    this.#parts.controls.reset();
    this.#parts.slot.source?.pause?.();
  };

  /** Draws, in a new layout if the game's size has changed. */
  #refresh(): void {
    if (!this.#fit || sameWish(this.#wish, this.#fit.wish)) this.#draw();
    else this.refit();
  }

  #draw(): void {
    if (!this.#fit) return;
    const { element, shadow, access, slot, controls } = this.#parts;
    const { box, layout, screen, measured } = this.#fit;
    const icons = slot.icons();
    const frame = slot.frame(screen);
    const theme = readAttribute(element, 'theme');
    const palette = readAttribute(element, 'palette');
    const looks = controls.looks();
    let picture = this.#picture;
    if (picture?.looks !== looks) access.show(looks);
    // A steady frame reuses the last picture, whose pixels change in place, and so makes no garbage.
    const same = picture?.layout === layout && picture.theme === theme && picture.palette === palette;
    if (!same || picture?.icons !== icons || picture.looks !== looks || picture.gameImage !== frame) {
      picture = this.#picture = {
        box,
        compositor: measured,
        layout,
        skin: defaultSkin,
        theme,
        palette,
        icons,
        looks,
        gameImage: frame,
      };
    }
    try {
      this.#view ??= new CaseRenderer(shadow.surface);
      const shown = this.#view.show(picture);
      if (shown && !slot.source?.loading) this.#parts.shown();
    } catch (error) {
      this.dispose();
      this.#parts.failed(error);
    }
  }
}
