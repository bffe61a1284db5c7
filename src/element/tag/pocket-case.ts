import { Controls } from '../../input/controls.js';
import { formatBindings, type KeyBindings } from '../../input/key-bindings.js';
import type { SkinData } from '../../layout/make-skin.js';
import type { Button, ButtonWords, CaseButton, Hand, Layout, ScreenFit } from '../../layout/types.js';
import type { ThemeData } from '../../palette/themes.js';
import type { Effect } from '../../render/effects.js';
import { messageOf } from '../../text/message.js';
import {
  adoptEarlyProperties,
  ATTRIBUTES,
  givenAttribute,
  readAttribute,
  warnIfBad,
  writeAttribute,
  type AttributeName,
  type GamepadMode,
  type KeyboardMode,
  type RecolourMode,
} from '../attributes.js';
import { Speaker } from '../audio.js';
import { formatCaptions } from '../design/design-text.js';
import { Designer } from '../design/designer.js';
import { GameRunner } from '../loop/game-runner.js';
import { LiveCase } from '../loop/live-case.js';
import type { Scene } from '../scene.js';
import { createShadow } from '../shadow.js';
import { gameOf } from '../sources/index.js';
import { watchSaving } from '../sources/saving.js';
import type { Source, SourceContext } from '../sources/source.js';
import { Accessibility } from './accessibility.js';
import { Fullscreen } from './fullscreen.js';
import { createHost } from './host.js';

/** The event of `buttondown` and `buttonup`. Its `detail.button` names the button, which is one of the seven by default. */
export type ButtonEvent<Name extends CaseButton = Button> = CustomEvent<{ button: Name }>;

// A server has no HTMLElement, and must still be able to import this.
const Base = (globalThis.HTMLElement as typeof HTMLElement | undefined) ?? (Object as unknown as typeof HTMLElement);
/** The holder of the buttons that `press` holds. */
const SCRIPT = Symbol('script');

const OLDEST_BROWSERS = 'Safari 15.4, Chrome 95 or Firefox 93';

/** The newest features that the element cannot do without came in those versions. */
const isSupported = (): boolean =>
  ['reportError', 'ResizeObserver'].every((name) => Reflect.get(globalThis, name)) && 'at' in [];

/** A promise, and the means to settle it. */
interface Ready {
  promise: Promise<void>;
  resolve: () => void;
  reject: (error: unknown) => void;
}

function createReady(): Ready {
  const ready = {} as Ready;
  ready.promise = new Promise((resolve, reject) => Object.assign(ready, { resolve, reject }));
  // Most pages never wait for it, and hear of a failure from the `error` event instead.
  ready.promise.catch(() => undefined);
  return ready;
}

/**
 * A pixel-art handheld console around a game.
 *
 * @tag pocket-case
 * @attr {string} theme - 0 to 15, the shell's colour by name, or a theme as JSON.
 * @attr {string} palette - 16 hex colours, in place of PICO-8's.
 * @attr {'palette' | 'none'} recolour - `palette` also shows a PICO-8 cart in the case's palette.
 * @attr {string} effect - Any of `lcd`, `scanlines` and `ghost`, separated by spaces or commas.
 * @attr {string} screen - The game's resolution, such as `160x144`.
 * @attr {'steady' | 'largest'} fit - Whether the game keeps its size when the device turns, or is as large as it can be.
 * @attr {string} src - The URL of a built game's page, on the same origin.
 * @attr {string} engine - The profile to use for `src`, or `none`. By default the engine is recognised.
 * @attr {boolean} muted - Silences the game.
 * @attr {'on' | 'off'} gamepad - `off` leaves gamepads to the game.
 * @attr {1 | 2} players - `2` gives a second gamepad, and PICO-8's second set of keys, to player 2.
 * @attr {string} pico8 - The URL of a PICO-8 HTML export's script.
 * @attr {'focus' | 'page'} keyboard - Whether keys are taken only with focus, or always.
 * @attr {string} keys - Other keys for some buttons, such as `a: KeyJ Space; b: KeyK`. `none` leaves the keyboard to the game.
 * @attr {string} send-keys - The keys that a page or a child canvas is sent, in the same form.
 * @attr {string} buttons - Which buttons it has, from `up down left right a b x y l r select menu`. `pad` is the four arrows.
 * @attr {'right' | 'left'} hand - `left` swaps the pad and the action buttons.
 * @attr {string} label - The game's name, in place of the wordmark. Empty leaves the shell blank.
 * @attr {string} button-labels - Words beside buttons, such as `a: Jump; menu: Start`.
 * @attr {boolean} hints - Shows each button's key to players who have a keyboard.
 * @attr {string} skin - The URL of a skin's JSON.
 * @cssprop --pocket-case-insets - Edges to keep the game and the buttons clear of, in the order of `padding`.
 * @fires buttondown - A button went down; `detail.button` names it. Bubbles.
 * @fires buttonup - A button came up. Bubbles.
 * @fires layoutchange - `layout` is new.
 * @fires error - An `ErrorEvent`: the browser has no WebGL2, the game threw or could not be loaded, or the skin is missing or bad.
 */
export class PocketCase extends Base {
  /** The attributes that the element reads. */
  static readonly observedAttributes: string[] = Object.keys(ATTRIBUTES);

  readonly #prototype = Object.getPrototypeOf(this) as object;
  readonly #shadow = createShadow(this);
  readonly #ready = createReady();
  readonly #accessibility = new Accessibility(this.#shadow, (button) => {
    this.#controls.buttons.tap(button);
  });
  readonly #fullscreen = new Fullscreen(this);
  readonly #speaker = new Speaker();
  readonly #host = createHost(this, this.#accessibility, this.#speaker);
  readonly #runner = new GameRunner(this.#host, (error) => {
    this.#report(error, 'The game stopped: ');
  });
  readonly #controls = new Controls({
    enabled: (button): boolean => this.#runner.enabled(button),
    changed: (button, down): void => {
      const init = { detail: { button }, bubbles: true, composed: true };
      this.dispatchEvent(new CustomEvent(down ? 'buttondown' : 'buttonup', init));
    },
  });
  readonly #designer = new Designer({
    element: this,
    source: (): Source | undefined => this.#runner.source,
    changed: (design): void => {
      this.#accessibility.follow(design);
      this.#controls.setButtons(design.buttons);
      this.#live?.layOutAgain();
    },
    failed: (error): void => {
      this.#fireError(error, error.message);
    },
  });
  readonly #children = new MutationObserver(() => {
    this.#startGame();
  });
  readonly #sourceContext: SourceContext = {
    element: this,
    shadow: this.#shadow,
    buttons: this.#controls.buttons,
    pointer: this.#controls.pointer,
    speaker: this.#speaker,
    attribute: (name) => givenAttribute(this, name),
    watchSaving: (realm): void => {
      watchSaving(realm, this.#shadow);
    },
    heardKey: this.#designer.hints.hear,
    changed: (): void => {
      this.#startGame();
      this.#designer.update();
    },
    chosen: (): void => this.#live?.choose(),
    complain: (error): void => {
      if (error) this.#report(error);
      else this.#shadow.showMessage(undefined);
    },
  };
  #scene: Scene | undefined;
  /** The identity of the game that has been started. */
  #gameIdentity: unknown;
  #live: LiveCase | undefined;
  #cannotDraw = false;

  /** The game. It runs while the element is on a page. None by default. */
  get scene(): Scene | undefined {
    return this.#scene;
  }
  set scene(scene: Scene | null | undefined) {
    if (scene !== null && scene !== undefined && typeof scene.draw !== 'function') {
      throw new TypeError('<pocket-case>: scene must be an object with a draw(screen) method');
    }
    if (scene === this.#scene) return;
    this.#scene = scene ?? undefined;
    this.#startGame();
  }

  /**
   * The case's colours. Takes 0–15, a colour's name or a theme of your own, and reads as its shell's colour, 0–15.
   * The default is 8, `red`.
   */
  get theme(): number {
    return readAttribute(this, 'theme').roles.shell;
  }
  set theme(theme: number | string | ThemeData | null | undefined) {
    writeAttribute(this, 'theme', theme && typeof theme === 'object' ? JSON.stringify(theme) : theme);
  }

  /** The game's resolution, such as `160x144`. The default is the game's own, or else `128x128`. */
  get screen(): string {
    const { width, height } = this.#live?.screen ?? readAttribute(this, 'screen');
    return `${width}x${height}`;
  }
  set screen(screen: string | null | undefined) {
    writeAttribute(this, 'screen', screen);
  }

  /** Whether keys are taken only while the case has `focus` (the default), or from the whole `page`. */
  get keyboard(): KeyboardMode {
    return readAttribute(this, 'keyboard');
  }
  set keyboard(keyboard: KeyboardMode | null | undefined) {
    writeAttribute(this, 'keyboard', keyboard);
  }

  /**
   * Other keys for some of the buttons, such as `{ a: ['KeyJ', 'Space'] }` or `a: KeyJ Space`. By default each
   * has its usual keys. `none` leaves the keyboard to the game, and reads as an empty list for each button.
   */
  get keys(): KeyBindings {
    return readAttribute(this, 'keys');
  }
  set keys(keys: KeyBindings | string | null | undefined) {
    writeAttribute(this, 'keys', keys && typeof keys === 'object' ? formatBindings(keys) : keys);
  }

  /** Other keys for some buttons to send to a page or a child canvas, in the same forms as `keys`. None by default. */
  get sendKeys(): KeyBindings {
    return readAttribute(this, 'send-keys');
  }
  set sendKeys(keys: KeyBindings | string | null | undefined) {
    writeAttribute(this, 'send-keys', keys && typeof keys === 'object' ? formatBindings(keys) : keys);
  }

  /**
   * The 16 colours of the case and its scene. Takes a list or a string of hex colours, and reads as `#rrggbb`.
   * The default is PICO-8's.
   */
  get palette(): string[] {
    return [...readAttribute(this, 'palette')];
  }
  set palette(palette: readonly string[] | string | null | undefined) {
    writeAttribute(this, 'palette', palette && typeof palette === 'object' ? palette.join(' ') : palette);
  }

  /** `palette` also shows a PICO-8 cart in the case's palette. The default is `none`, which leaves it its colours. */
  get recolour(): RecolourMode {
    return readAttribute(this, 'recolour');
  }
  set recolour(recolour: RecolourMode | null | undefined) {
    writeAttribute(this, 'recolour', recolour);
  }

  /** The screen effects. Takes a list or a string, and reads as a string such as `lcd ghost`. Empty by default. */
  get effect(): string {
    return readAttribute(this, 'effect').join(' ');
  }
  set effect(effect: readonly Effect[] | string | null | undefined) {
    writeAttribute(this, 'effect', effect && typeof effect === 'object' ? effect.join(' ') : effect);
  }

  /** The URL of a PICO-8 HTML export's script. None by default. */
  get pico8(): string | undefined {
    return readAttribute(this, 'pico8') ?? undefined;
  }
  set pico8(url: string | null | undefined) {
    writeAttribute(this, 'pico8', url);
  }

  /** The URL of a built game's page, on the same origin. None by default. */
  get src(): string | undefined {
    return readAttribute(this, 'src') ?? undefined;
  }
  set src(url: string | null | undefined) {
    writeAttribute(this, 'src', url);
  }

  /** The profile to use for `src`, such as `bitsy`, or `none`. By default it is undefined, and the engine is recognised. */
  get engine(): string | undefined {
    return readAttribute(this, 'engine') ? (this.getAttribute('engine') ?? undefined) : undefined;
  }
  set engine(engine: string | null | undefined) {
    writeAttribute(this, 'engine', engine);
  }

  /** `steady` keeps the game's size when the device turns. The default is `largest` with `src`, and else `steady`. */
  get fit(): ScreenFit {
    return givenAttribute(this, 'fit') ?? (this.src && !this.scene && !this.pico8 ? 'largest' : 'steady');
  }
  set fit(fit: ScreenFit | null | undefined) {
    writeAttribute(this, 'fit', fit);
  }

  /** Whether the game is silenced. False by default. */
  get muted(): boolean {
    return readAttribute(this, 'muted');
  }
  set muted(muted: boolean | null | undefined) {
    writeAttribute(this, 'muted', muted ? '' : null);
  }

  /** `off` leaves gamepads to a game that reads them itself. The default is `on`. */
  get gamepad(): GamepadMode {
    return readAttribute(this, 'gamepad');
  }
  set gamepad(gamepad: GamepadMode | null | undefined) {
    writeAttribute(this, 'gamepad', gamepad);
  }

  /** 2 gives a second gamepad, and PICO-8's second set of keys, to player 2. The default is 1. */
  get players(): number {
    return readAttribute(this, 'players');
  }
  set players(players: number | string | null | undefined) {
    writeAttribute(this, 'players', players);
  }

  /**
   * The buttons that it has. Takes a list, or text such as `pad a b`; an empty one gives a bezel alone. The default is
   * the engine's for `src`, and else the seven `BUTTONS`.
   */
  get buttons(): CaseButton[] {
    return [...this.#designer.design.buttons];
  }
  set buttons(buttons: readonly (CaseButton | 'pad')[] | string | null | undefined) {
    writeAttribute(this, 'buttons', buttons && typeof buttons === 'object' ? buttons.join(' ') : buttons);
  }

  /** `left` swaps the pad and the action buttons. The default is `right`. */
  get hand(): Hand {
    return readAttribute(this, 'hand');
  }
  set hand(hand: Hand | null | undefined) {
    writeAttribute(this, 'hand', hand);
  }

  /** The game's name, of up to 80 characters. Empty leaves the shell blank. By default the skin shows its wordmark. */
  get label(): string | undefined {
    return readAttribute(this, 'label') ?? undefined;
  }
  set label(label: string | null | undefined) {
    writeAttribute(this, 'label', label);
  }

  /** Up to 24 characters beside each of some buttons, such as `{ a: 'Jump' }` or `a: Jump`. None by default. */
  get buttonLabels(): ButtonWords {
    return { ...readAttribute(this, 'button-labels') };
  }
  set buttonLabels(labels: ButtonWords | string | null | undefined) {
    writeAttribute(this, 'button-labels', labels && typeof labels === 'object' ? formatCaptions(labels) : labels);
  }

  /** Whether each button's key is shown to players who have a keyboard. False by default. */
  get hints(): boolean {
    return readAttribute(this, 'hints');
  }
  set hints(hints: boolean | null | undefined) {
    writeAttribute(this, 'hints', hints ? '' : null);
  }

  /** The URL of a skin's JSON, or that JSON parsed, which takes the attribute's place. None by default. */
  get skin(): string | SkinData | undefined {
    return this.#designer.skin.given;
  }
  set skin(skin: string | SkinData | null | undefined) {
    if (typeof skin === 'string') this.setAttribute('skin', skin);
    else {
      this.#designer.skin.choose(skin ?? undefined, this.baseURI);
      this.removeAttribute('skin');
    }
  }

  /**
   * Where everything is, in device pixels. Undefined while the element has no box, or waits for its first skin. With
   * other buttons than the seven, read it as a `CaseLayout`.
   */
  get layout(): Layout | undefined {
    return this.#live?.layout as Layout | undefined;
  }

  /** Resolves when the first frame is shown; rejects if none can be. */
  get ready(): Promise<void> {
    return this.#ready.promise;
  }

  /** Holds a button down until `release`, beside any key or finger that does. One that the case lacks does nothing. */
  press(button: CaseButton): void {
    this.#controls.buttons.press(button, SCRIPT);
  }

  /** Lets go of a button that `press` holds. */
  release(button: CaseButton): void {
    this.#controls.buttons.release(button, SCRIPT);
  }

  /** Enters or leaves full screen; call it from a click. On an iPhone it fills the window instead. */
  toggleFullscreen(): Promise<void> {
    return this.#fullscreen.toggle();
  }

  /** A PNG of the case in device pixels, or with `case: false` of the game alone at its own resolution. */
  async screenshot(options: { case?: boolean } = {}): Promise<Blob> {
    const png = await this.#live?.screenshot(options.case !== false);
    if (!png) throw new Error('<pocket-case>: no screenshot, since the case is not on a page or has no size');
    return png;
  }

  /** The browser calls this when the element is put on a page. */
  connectedCallback(): void {
    if (!this.isConnected) return;
    this.#shadow.restyle();
    this.#fullscreen.moved();
    // The browser has unloaded the frame of an element that was moved.
    if (this.#runner.source?.inFrame) this.#gameIdentity = undefined;
    if (this.#live?.document === this.ownerDocument) {
      this.#startGame();
      return;
    }
    this.#live?.dispose();
    if (!isSupported()) {
      this.#fail(new Error(`This browser is too old for this game. It needs ${OLDEST_BROWSERS}.`));
      return;
    }
    adoptEarlyProperties(this, PocketCase.prototype);
    this.#cannotDraw = false;
    this.#live = new LiveCase({
      element: this,
      shadow: this.#shadow,
      designer: this.#designer,
      host: this.#host,
      controls: this.#controls,
      game: this.#runner,
      laidOut: (laidOut): void => {
        this.#accessibility.place(laidOut);
        this.dispatchEvent(new Event('layoutchange'));
      },
      looksChanged: (looks): void => {
        this.#accessibility.show(looks);
      },
      shown: this.#ready.resolve,
      failed: this.#fail,
    });
    this.#children.observe(this, { childList: true, subtree: true });
    this.#startGame();
    this.#designer.update();
  }

  /** The browser calls this when the element has moved to another document. Firefox takes its class away on the way. */
  adoptedCallback(): void {
    Object.setPrototypeOf(this, this.#prototype);
  }

  /** Called for `moveBefore`, which keeps a frame alive. Without this method, such a move would count as a removal. */
  connectedMoveCallback(): void {
    this.#live?.layOutAgain();
  }

  /** The browser calls this when the element is taken off its page. */
  disconnectedCallback(): void {
    // Moving an element removes it and adds it again at once, and the game should not notice.
    queueMicrotask(() => {
      if (this.isConnected) return;
      const live = this.#live;
      this.#live = this.#gameIdentity = undefined;
      this.#children.disconnect();
      this.#runner.load(undefined);
      live?.dispose();
    });
  }

  /** The browser calls this when an attribute changes. */
  attributeChangedCallback(name: AttributeName, before: string | null, text: string | null): void {
    if (text === before) return;
    warnIfBad(name, text);
    // Giving the property an object removes the attribute, and that must not undo it.
    if (name === 'skin' && (text !== null || typeof this.#designer.skin.given === 'string')) {
      this.#designer.skin.choose(readAttribute(this, 'skin') ?? undefined, this.baseURI);
    }
    this.#startGame();
    this.#designer.update();
    if (name === 'screen' || name === 'fit') this.#live?.layOutAgain();
    if (['theme', 'palette', 'recolour', 'effect'].includes(name)) this.#live?.changed();
    if (name === 'muted') {
      this.#speaker.audible = !this.muted;
      this.#live?.followSound();
    }
  }

  /** Starts the game that the element now holds, unless it has started already. */
  #startGame(): void {
    const game = gameOf(this.#sourceContext, this.#scene);
    if (!this.#live || this.#cannotDraw || game?.identity === this.#gameIdentity) return;
    this.#gameIdentity = game?.identity;
    this.#shadow.showMessage(undefined);
    this.#accessibility.label();
    this.#runner.load(game?.createSource());
    this.#live.changed();
    this.#designer.update();
  }

  /** Nothing can be drawn. */
  readonly #fail = (error: unknown): void => {
    this.#cannotDraw = true;
    this.#runner.load(undefined);
    this.#ready.reject(error);
    this.#report(error);
  };

  #report(error: unknown, prefix = ''): void {
    const message = prefix + messageOf(error);
    this.#shadow.showMessage(message);
    this.#fireError(error, message);
  }

  #fireError(error: unknown, message: string): void {
    console.error('<pocket-case>:', error);
    this.dispatchEvent(new ErrorEvent('error', { error, message }));
  }
}
