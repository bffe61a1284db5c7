import { listenToKeyboard } from '../input/keyboard.js';
import { listenToPointers, type PointerTargets } from '../input/pointers.js';
import type { Layout } from '../layout/types.js';
import { themes, type Theme } from '../palette/index.js';
import { View } from '../render/view.js';
import { readAttribute } from './attributes.js';
import type { Controls } from './controls.js';
import { fitCase, pointOf, type Fit } from './fit.js';
import { joinLoop } from './loop.js';
import { observeBox, type Measurement } from './measure.js';
import type { Slot } from './slot.js';

export interface MountParts {
  element: HTMLElement;
  surface: HTMLElement;
  controls: Controls;
  slot: Slot;
  /** A picture is on the canvas. */
  shown(): void;
  /** Nothing can be drawn. */
  failed(error: unknown): void;
}

/** A case for as long as it is on a page: it measures, listens, ticks and draws. */
export class Mount {
  readonly #parts: MountParts;
  readonly #abort = new AbortController();
  #measured: Measurement | undefined;
  #fit: Fit | undefined;
  #view: View | undefined;
  #leaveLoop: (() => void) | undefined;

  constructor(parts: MountParts) {
    this.#parts = parts;
    const { element, surface, controls } = parts;
    const { buttons, pointer } = controls;
    const { signal } = this.#abort;
    const locate: PointerTargets['locate'] = (event) =>
      this.#fit && { layout: this.#fit.layout, point: pointOf(this.#fit, event) };
    listenToPointers(surface, { buttons, pointer, locate }, signal);
    listenToKeyboard(element, buttons, () => !!this.#fit && readAttribute(element, 'keyboard') === 'page', signal);
    observeBox(
      surface,
      (measured) => {
        this.#resize(measured);
      },
      signal,
    );
  }

  get layout(): Layout | undefined {
    return this.#fit?.layout;
  }

  /** Lays the case out again and draws it at once, so that no stretched frame shows. */
  refit(): void {
    const { element } = this.#parts;
    if (!this.#measured || this.#abort.signal.aborted) return;
    this.#fit = fitCase(this.#measured, readAttribute(element, 'screen'));
    if (!this.#fit) {
      this.#pause();
      return;
    }
    this.#leaveLoop ??= joinLoop((steps) => {
      this.#tick(steps);
    });
    this.#draw();
    if (this.layout) element.dispatchEvent(new Event('layoutchange'));
  }

  dispose(): void {
    this.#abort.abort();
    this.#pause();
    this.#view?.dispose();
    this.#view = this.#fit = undefined;
  }

  #resize(measured: Measurement): void {
    this.#measured = measured;
    this.refit();
  }

  #pause(): void {
    this.#leaveLoop?.();
    this.#leaveLoop = undefined;
    this.#parts.controls.reset();
  }

  #tick(steps: number): void {
    const { slot, controls } = this.#parts;
    for (let step = 0; step < steps; step++) slot.update(controls.sample());
    this.#draw();
  }

  #draw(): void {
    if (!this.#fit) return;
    const { element, surface, slot, controls } = this.#parts;
    const { box, layout, screen } = this.#fit;
    const frame = slot.frame(screen);
    const theme = themes[readAttribute(element, 'theme')] as Theme;
    try {
      this.#view ??= new View(surface);
      if (this.#view.show({ box, layout, theme, looks: controls.looks(), frame })) this.#parts.shown();
    } catch (error) {
      this.dispose();
      this.#parts.failed(error);
    }
  }
}
