import type { Controls } from '../../input/controls.js';
import { Gamepads } from '../../input/gamepads.js';
import type { CaseDesign } from '../../layout/layout-case.js';
import type { Button, Layout, Size } from '../../layout/types.js';
import { CaseRenderer, type ButtonLook } from '../../render/index.js';
import { ATTRIBUTES, givenAttribute, readAttribute } from '../attributes.js';
import { layOut, sameRequest, type LaidOut, type ScreenRequest } from '../measuring/lay-out.js';
import { observeBox, watchVisibility, type Measurement } from '../measuring/measure.js';
import type { Host } from '../scene.js';
import { cover, type Shadow } from '../shadow.js';
import { canvasAdviser } from '../sources/index.js';
import type { Source } from '../sources/source.js';
import { connectInput } from './connect-input.js';
import { joinLoop, type Ticker } from './frame-loop.js';
import type { GameRunner } from './game-runner.js';

/** Frames until a case that was only just added has been measured. */
const FRAMES_TO_MEASURE = 2;

/** What the tag keeps for its whole life, and what it wants to hear of. */
export interface CaseParts {
  element: HTMLElement;
  design: CaseDesign;
  shadow: Shadow;
  host: Host;
  controls: Controls;
  game: GameRunner;
  /** The case has a new layout. */
  laidOut(laidOut: LaidOut): void;
  /** A button looks different. */
  looksChanged(looks: Record<Button, ButtonLook>): void;
  /** The game's picture is on the screen. */
  shown(): void;
  /** Nothing can be drawn. */
  failed(error: unknown): void;
}

/** A case for as long as it is on a page: it measures, listens, updates its game and draws. */
export class LiveCase implements Ticker {
  chosenAt = 0;
  readonly #parts: CaseParts;
  readonly #abort = new AbortController();
  readonly #gamepads: Gamepads;
  readonly #isVisible: () => boolean;
  readonly #checkDisplay: () => void;
  readonly #adviseOnCanvas: () => void;
  /** A ResizeObserver reports after all of a frame's callbacks, and before the frame is composited. */
  readonly #frameEnd = new ResizeObserver(() => {
    this.#frameEnd.disconnect();
    this.#parts.game.afterFrameCallbacks();
    this.#refresh();
  });
  #measured: Measurement | undefined;
  #laidOut: LaidOut | undefined;
  #looks: Record<Button, ButtonLook> | undefined;
  #renderer: CaseRenderer | undefined;
  #leaveLoop: (() => void) | undefined;

  constructor(parts: CaseParts) {
    this.#parts = parts;
    const { element, shadow, host, controls, game } = parts;
    const { signal } = this.#abort;
    const source = (): Source | undefined => game.source;
    const laidOut = (): LaidOut | undefined => this.#leaveLoop && this.#laidOut;
    connectInput({ element, shadow, host, controls, source, laidOut }, signal);
    this.#gamepads = new Gamepads(controls.buttons);
    element.addEventListener('focusin', (event) => (this.chosenAt = event.timeStamp), { signal });
    this.#adviseOnCanvas = canvasAdviser(element);
    this.#isVisible = watchVisibility(shadow.surface, this.#runIfSeen, signal);
    this.#checkDisplay = observeBox(shadow, this.#resize, signal);
  }

  get layout(): Layout | undefined {
    return this.#laidOut?.layout;
  }

  /** The `screen` attribute, or else the game's own size. */
  get screen(): Size {
    return this.#screenRequest().size ?? this.#laidOut?.screen ?? ATTRIBUTES.screen.fallback;
  }

  /** One frame: read the gamepads, update the game, and draw. */
  tick(steps: number, hasPads: boolean): void {
    const { shadow, game, controls } = this.#parts;
    this.#checkDisplay();
    if (!game.source || game.source.canvas) this.#adviseOnCanvas();
    this.#gamepads.poll(hasPads);
    for (let step = 0; step < steps; step++) game.update(controls.sample());
    if (game.source?.afterFrameCallbacks) this.#frameEnd.observe(shadow.surface);
    else this.#refresh();
  }

  /** Lays the case out again and draws it at once, so that no stretched frame shows. */
  layOutAgain(): void {
    const { design, shadow, game } = this.#parts;
    if (!this.#measured || this.#abort.signal.aborted) return;
    this.#laidOut = layOut(design, this.#measured, this.#screenRequest());
    if (this.#laidOut) game.source?.inFrame?.place(this.#laidOut);
    this.#runIfSeen();
    this.#draw();
    if (!this.#laidOut) return;
    cover(shadow.message, this.#laidOut.layout.game, this.#laidOut.box);
    this.#parts.laidOut(this.#laidOut);
  }

  /** Undefined if the case has no picture. */
  async screenshot(withCase: boolean): Promise<Blob | undefined> {
    for (let frames = 0; frames < FRAMES_TO_MEASURE && !this.#laidOut && !document.hidden; frames++) {
      await new Promise(requestAnimationFrame);
    }
    this.#refresh();
    const inFrame = this.#parts.game.source?.inFrame;
    const image = this.#laidOut && inFrame ? await inFrame.capture(this.#laidOut.screen) : undefined;
    return this.#laidOut && this.#renderer?.screenshot(withCase, image);
  }

  dispose(): void {
    this.#abort.abort();
    this.#renderer?.dispose();
    this.#renderer = this.#laidOut = undefined;
    this.#runIfSeen();
  }

  #screenRequest(): ScreenRequest {
    const { element, game } = this.#parts;
    const given = givenAttribute(element, 'screen');
    const size = given ?? game.source?.size;
    const shape = game.source?.shape;
    const fit = givenAttribute(element, 'fit') ?? (shape ? 'largest' : 'steady');
    return shape ? { fit, size, shape: given ?? shape } : { fit, size: size ?? ATTRIBUTES.screen.fallback };
  }

  readonly #resize = (measured: Measurement): void => {
    this.#measured = measured;
    this.layOutAgain();
  };

  readonly #runIfSeen = (): void => {
    if (this.#laidOut && this.#isVisible()) {
      this.#leaveLoop ??= joinLoop(this);
      return;
    }
    this.#leaveLoop?.();
    this.#leaveLoop = undefined;
    this.#parts.controls.reset();
    this.#parts.game.source?.pause?.();
  };

  /** Draws, in a new layout if the game's size has changed. */
  #refresh(): void {
    if (!this.#laidOut || sameRequest(this.#screenRequest(), this.#laidOut.request)) this.#draw();
    else this.layOutAgain();
  }

  #draw(): void {
    if (!this.#laidOut) return;
    const { element, design, shadow, game, controls } = this.#parts;
    const { box, layout, screen, measured } = this.#laidOut;
    const { skin } = design;
    const icons = game.icons(skin);
    const gameImage = game.image(screen);
    const theme = readAttribute(element, 'theme');
    const palette = readAttribute(element, 'palette');
    const looks = controls.looks();
    if (looks !== this.#looks) this.#parts.looksChanged((this.#looks = looks));
    try {
      this.#renderer ??= new CaseRenderer(shadow.surface);
      const shown = this.#renderer.show({
        box,
        compositor: measured,
        layout,
        skin,
        theme,
        palette,
        icons,
        looks,
        gameImage,
      });
      if (shown && !game.source?.loading) this.#parts.shown();
    } catch (error) {
      this.dispose();
      this.#parts.failed(error);
    }
  }
}
