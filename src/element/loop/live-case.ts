import type { Controls } from '../../input/controls.js';
import { Gamepads } from '../../input/gamepads.js';
import { windowOf, type Realm } from '../../input/page.js';
import { playAreas } from '../../input/pointers.js';
import type { CaseLayout, Size } from '../../layout/types.js';
import { CaseRenderer } from '../../render/index.js';
import type { ButtonLooks } from '../../render/picture.js';
import { ATTRIBUTES, givenAttribute, readAttribute } from '../attributes.js';
import { followWindowForSound, notePadPress } from '../audio.js';
import type { Designer } from '../design/designer.js';
import { layOut, sameRequest, type LaidOut, type ScreenRequest } from '../measuring/lay-out.js';
import { observeBox, watchVisibility, type Measurement } from '../measuring/measure.js';
import type { Host } from '../scene.js';
import { cover, type Shadow } from '../shadow.js';
import { canvasAdviser } from '../sources/index.js';
import type { Source } from '../sources/source.js';
import { connectInput, focusOwnFrame } from './connect-input.js';
import { EarlyUpdate, joinLoop, type Ticker } from './frame-loop.js';
import type { GameRunner } from './game-runner.js';
import { WakeLock } from './wake-lock.js';

/** Frames until a case that was only just added has been measured. */
const FRAMES_TO_MEASURE = 2;
/** Frames that an engine with a loop of its own is given to draw on a new canvas. */
const FRAMES_FOR_A_PICTURE = 3;

/** What the tag keeps for its whole life, and what it wants to hear of. */
export interface CaseContext {
  element: HTMLElement;
  designer: Designer;
  shadow: Shadow;
  host: Host;
  controls: Controls;
  game: GameRunner;
  /** The case has a new layout. */
  laidOut(laidOut: LaidOut): void;
  /** A button looks different. */
  looksChanged(looks: ButtonLooks): void;
  /** The game's picture is on the screen. */
  shown(): void;
  /** Nothing can be drawn. */
  failed(error: unknown): void;
}

/** A case for as long as it is on a page: it measures, listens, updates its game and draws. */
export class LiveCase implements Ticker {
  /** The document that it is set up for. In another, the element needs a new one. */
  readonly document: Document;
  readonly #realm: Realm;
  readonly #context: CaseContext;
  readonly #abort = new AbortController();
  readonly #gamepads: Gamepads;
  readonly #earlyUpdate = new EarlyUpdate();
  readonly #isVisible: () => boolean;
  readonly #checkDisplay: () => void;
  readonly #adviseOnCanvas: () => void;
  /** A ResizeObserver reports after all of a frame's callbacks, and before the frame is composited. */
  readonly #frameEnd: ResizeObserver;
  readonly #wakeLock: WakeLock;
  readonly #reducedMotion: MediaQueryList;
  #chosenAt = 0;
  #seen = false;
  #wasEverSeen = false;
  /** Frames for which a case that is out of sight still draws. */
  #framesUnseen = 0;
  #measured: Measurement | undefined;
  #laidOut: LaidOut | undefined;
  #looks: ButtonLooks | undefined;
  #renderer: CaseRenderer | undefined;
  #leaveLoop: (() => void) | undefined;

  constructor(context: CaseContext) {
    this.#context = context;
    const { element, shadow, host, controls, game } = context;
    const { signal } = this.#abort;
    const realm = (this.#realm = windowOf(element));
    this.document = realm.document;
    this.#wakeLock = new WakeLock(realm);
    this.#reducedMotion = realm.matchMedia('(prefers-reduced-motion: reduce)');
    this.#frameEnd = new realm.ResizeObserver(() => {
      this.#frameEnd.disconnect();
      this.#finishFrame();
    });
    const source = (): Source | undefined => game.source;
    const laidOut = (): LaidOut | undefined => (this.#seen ? this.#laidOut : undefined);
    // Before the case's own listeners, which keep real keys from going further.
    context.designer.hints.watch(realm, signal);
    connectInput({ element, shadow, host, controls, source, laidOut }, signal);
    this.#gamepads = new Gamepads(realm, [controls.buttons, controls.secondPlayer], () => {
      notePadPress();
      game.source?.wakeSound?.();
      this.#wakeLock.renew();
    });
    followWindowForSound(realm, signal);
    // A child canvas is not copied while it is out of sight.
    realm.addEventListener('beforeprint', this.#finishFrame, { signal });
    element.addEventListener('focusin', this.choose, { signal });
    this.#adviseOnCanvas = canvasAdviser(element);
    this.#isVisible = watchVisibility(shadow.surface, this.#runIfSeen, signal);
    this.#checkDisplay = observeBox(shadow, this.#resize, signal);
  }

  get layout(): CaseLayout | undefined {
    return this.#laidOut?.layout;
  }

  /** The `screen` attribute, or else the game's own size. */
  get screen(): Size {
    return this.#screenRequest().size ?? this.#laidOut?.screen ?? ATTRIBUTES.screen.fallback;
  }

  /** Gamepads serve only a case that can be seen. */
  get chosenAt(): number {
    return this.#seen && readAttribute(this.#context.element, 'gamepad') === 'on' ? this.#chosenAt : -1;
  }

  /** The player has turned to this case. */
  readonly choose = (): void => {
    this.#chosenAt = performance.now();
  };

  /** One frame: read the gamepads, update the game, and draw. */
  tick(due: number, hasPads: boolean): void {
    const { element, shadow, game, controls } = this.#context;
    this.#checkDisplay();
    this.followSound();
    if (!game.source || game.source.canvas) this.#adviseOnCanvas();
    this.#gamepads.poll(hasPads && this.chosenAt >= 0 ? readAttribute(element, 'players') : 0);
    if (this.#seen || game.source?.loading) {
      const updates = this.#earlyUpdate.updatesToRun(due, controls.pressWaits);
      for (let count = 0; count < updates; count++) game.update(controls.sample());
    }
    if (game.source?.afterFrameCallbacks) this.#frameEnd.observe(shadow.surface);
    else this.#refresh();
    this.#framesUnseen--;
    if (!this.#seen) this.#runIfSeen();
  }

  /** The game or the look of the case has changed, which has to be drawn even out of sight. */
  changed(): void {
    this.#framesUnseen = FRAMES_FOR_A_PICTURE;
    if (this.#laidOut) this.#context.game.source?.inFrame?.place(this.#laidOut);
    if (this.#laidOut) this.#runIfSeen();
  }

  followSound(): void {
    const { element, game } = this.#context;
    game.source?.setAudible?.(this.#seen && !readAttribute(element, 'muted'));
  }

  /** Lays the case out again and draws it at once, so that no stretched frame shows. */
  layOutAgain(): void {
    const { designer, shadow, game } = this.#context;
    if (!this.#measured || this.#abort.signal.aborted) return;
    // A case that has yet to show waits for its skin, so that the default one does not flash by.
    if (designer.awaited && !this.#renderer) return;
    this.#laidOut = layOut(designer.design, this.#measured, this.#screenRequest());
    if (this.#laidOut) game.source?.inFrame?.place(this.#laidOut);
    this.#runIfSeen();
    this.#draw();
    if (!this.#laidOut) return;
    shadow.setPlayAreas(playAreas(this.#laidOut.layout), this.#laidOut.box);
    cover(shadow.message, this.#laidOut.layout.game, this.#laidOut.box);
    this.#context.laidOut(this.#laidOut);
  }

  /** Undefined if the case has no picture. */
  async screenshot(withCase: boolean): Promise<Blob | undefined> {
    const { designer } = this.#context;
    while (designer.awaited) await designer.awaited;
    for (let frames = 0; frames < FRAMES_TO_MEASURE && !this.#laidOut && !this.document.hidden; frames++) {
      await new Promise((drawn) => this.#realm.requestAnimationFrame(drawn));
    }
    this.#refresh();
    const inFrame = this.#context.game.source?.inFrame;
    const image = this.#laidOut && inFrame ? await inFrame.capture(this.#laidOut.screen) : undefined;
    return this.#laidOut && this.#renderer?.screenshot(withCase, image);
  }

  dispose(): void {
    this.#abort.abort();
    this.#frameEnd.disconnect();
    this.#renderer?.dispose();
    this.#renderer = this.#laidOut = undefined;
    this.#runIfSeen();
  }

  #screenRequest(): ScreenRequest {
    const { element, game } = this.#context;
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

  /** A case runs while it is seen. Out of sight it runs only until it has a picture, for print and full-page shots. */
  readonly #runIfSeen = (): void => {
    const { element, controls, game } = this.#context;
    const seen = !!this.#laidOut && this.#isVisible();
    const needsPicture = !!this.#laidOut && (this.#framesUnseen > 0 || !!game.source?.loading);
    if (seen && !this.#wasEverSeen) focusOwnFrame(element);
    this.#seen = seen;
    this.#wasEverSeen ||= seen;
    this.followSound();
    if (seen || (needsPicture && !this.document.hidden)) this.#leaveLoop ??= joinLoop(this.#realm, this);
    else {
      this.#leaveLoop?.();
      this.#leaveLoop = undefined;
    }
    if (seen) return;
    this.#wakeLock.release();
    controls.reset();
    game.source?.pause?.();
  };

  readonly #finishFrame = (): void => {
    this.#context.game.afterFrameCallbacks();
    this.#refresh();
  };

  /** Draws, in a new layout if the game's size has changed. */
  #refresh(): void {
    if (!this.#laidOut || sameRequest(this.#screenRequest(), this.#laidOut.request)) this.#draw();
    else this.layOutAgain();
  }

  /** A page shows itself, and out of sight no update would fade a ghost. */
  #mayGhost(): boolean {
    const { source } = this.#context.game;
    return !!source && !source.loading && !source.inFrame && this.#seen && !this.#reducedMotion.matches;
  }

  #draw(): void {
    if (!this.#laidOut) return;
    const { element, shadow, game, controls } = this.#context;
    const { design, box, layout, screen, measured } = this.#laidOut;
    const { skin } = design;
    const icons = game.icons(skin);
    const gameImage = game.image(screen);
    const theme = readAttribute(element, 'theme');
    const palette = readAttribute(element, 'palette');
    const looks = controls.looks();
    if (looks !== this.#looks) this.#context.looksChanged((this.#looks = looks));
    try {
      this.#renderer ??= new CaseRenderer(shadow.canvases, shadow.overlay);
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
        recoloured: game.source?.recoloured,
        effects: readAttribute(element, 'effect'),
        gridless: !this.#laidOut.request.size,
        updates: this.#mayGhost() ? game.updates : undefined,
      });
      if (shown && !game.source?.loading) this.#context.shown();
    } catch (error) {
      this.dispose();
      this.#context.failed(error);
    }
  }
}
