import type { Gamepads } from '../input/gamepads.js';
import type { Layout } from '../layout/types.js';
import { themes, type Theme } from '../palette/index.js';
import { View } from '../render/view.js';
import type { Access } from './access.js';
import { readAttribute } from './attributes.js';
import type { Controls } from './controls.js';
import { fitCase, type Fit } from './fit.js';
import type { Host } from './host.js';
import { joinLoop, type Ticker } from './loop.js';
import { observeBox, type Measurement } from './measure.js';
import { cover, type Shadow } from './shadow.js';
import type { Slot } from './slot.js';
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
  readonly #followRatio: () => void;
  #measured: Measurement | undefined;
  #fit: Fit | undefined;
  #view: View | undefined;
  #leaveLoop: (() => void) | undefined;

  constructor(parts: MountParts) {
    this.#parts = parts;
    const { element, shadow } = parts;
    const { signal } = this.#abort;
    // Presses on a case that nobody can see would pile up, and reach the game all at once.
    this.#gamepads = wireInput(parts, () => this.#leaveLoop && this.#fit, signal);
    this.#isVisible = watchVisibility(shadow.surface, this.#runIfSeen, signal);
    element.addEventListener('focusin', (event) => (this.chosenAt = event.timeStamp), { signal });
    this.#followRatio = observeBox(shadow, this.#resize, signal);
  }

  get layout(): Layout | undefined {
    return this.#fit?.layout;
  }

  /** Lays the case out again and draws it at once, so that no stretched frame shows. */
  refit(): void {
    const { element, shadow, access } = this.#parts;
    if (!this.#measured || this.#abort.signal.aborted) return;
    this.#fit = fitCase(this.#measured, readAttribute(element, 'screen'));
    this.#runIfSeen();
    this.#draw();
    if (!this.#fit) return;
    access.place(this.#fit);
    cover(shadow.message, this.#fit.layout.game, this.#fit.box);
    element.dispatchEvent(new Event('layoutchange'));
  }

  tick(steps: number, hasPads: boolean): void {
    const { slot, controls } = this.#parts;
    this.#followRatio();
    this.#gamepads.poll(hasPads);
    for (let step = 0; step < steps; step++) slot.update(controls.sample());
    this.#draw();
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
  };

  #draw(): void {
    if (!this.#fit) return;
    const { element, shadow, access, slot, controls } = this.#parts;
    const { box, layout, screen } = this.#fit;
    const frame = slot.frame(screen);
    const theme = themes[readAttribute(element, 'theme')] as Theme;
    const looks = controls.looks();
    access.show(looks);
    try {
      this.#view ??= new View(shadow.surface);
      if (this.#view.show({ box, layout, theme, looks, frame })) this.#parts.shown();
    } catch (error) {
      this.dispose();
      this.#parts.failed(error);
    }
  }
}
