import { general, recogniseEngine, type Engine } from '../../../engines/index.js';
import { keyForButton, type KeyBindings, type PlayerKey } from '../../../input/key-bindings.js';
import { windowOf } from '../../../input/page.js';
import type { CaseInput } from '../../../input/types.js';
import type { CaseButton, Size } from '../../../layout/types.js';
import type { CanvasImage, Icons } from '../../../render/index.js';
import { GESTURES } from '../../audio.js';
import type { LaidOut } from '../../measuring/lay-out.js';
import { markFocusByTab } from '../../shadow.js';
import type { FramedGame, Source, SourceContext } from '../source.js';
import { confineDocument, confineRealm, FrameFocus, hideTouchScreen, showTouchAsMouse } from './confine.js';
import { GameFrame } from './game-frame.js';
import { declaredShape, windowFor } from './game-window.js';
import { fetchPage, type FetchedPage } from './load.js';
import { PageCanvases } from './page-canvases.js';
import { keysOfGame, PageKeys } from './page-keys.js';
import frameStyles from './page.css?raw';
import { PageSound } from './page-sound.js';
import { PageView } from './page-view.js';
import { sameSize } from './region.js';
import { StartWatch } from './start-watch.js';
import type { Realm } from '../realm.js';

/** A page that has been read. */
interface KnownPage extends FetchedPage, Record<'sends' | 'accepts', KeyBindings> {
  engine: Engine;
  shape: Size;
}

/** What exists once the page has been read and the case has a box. */
interface Running {
  engine: Engine;
  frame: GameFrame;
  keys: PageKeys;
  /** Undefined until the frame has a document. */
  view?: PageView;
}

/** Runs a game's own page in a frame that lies on the case's screen. */
export class PageSource implements Source, FramedGame {
  readonly inFrame = this;
  readonly #src: string;
  readonly #context: SourceContext;
  readonly #abort = new AbortController();
  readonly #clip = document.createElement('div');
  readonly #sound = new PageSound();
  readonly #canvases = new PageCanvases();
  readonly #focus = new FrameFocus(() => this.#running?.frame.element);
  readonly #startWatch: StartWatch;
  #fetched: KnownPage | undefined;
  #running: Running | undefined;
  #laidOut: LaidOut | undefined;
  #failure: Error | undefined;

  constructor(src: string, context: SourceContext) {
    this.#src = src;
    this.#context = context;
    this.#startWatch = new StartWatch(src, (error) => {
      context.complain(error);
    });
    this.#clip.className = 'page loading';
  }

  get size(): Size | undefined {
    return this.#running?.view ? this.#running.view.size : this.#fetched?.engine.grid;
  }

  get shape(): Size {
    return this.#running?.view?.shape ?? this.#fetched?.shape ?? declaredShape('');
  }

  get profile(): Engine {
    return this.#fetched?.engine ?? this.#context.attribute('engine') ?? general;
  }

  get icons(): Icons {
    // Beside X or Y, the case letters A and B too.
    const lettered = this.#context.buttons.present.some((button) => button === 'x' || button === 'y');
    return { ...(lettered ? {} : { a: 'circle', b: 'cross' }), menu: 'play', ...this.profile.icons };
  }

  get loading(): boolean {
    return this.#startWatch.loading;
  }

  get recoloured(): boolean {
    return this.profile.name === 'pico8' && this.#context.attribute('recolour') === 'palette';
  }

  start(): void {
    const { element, shadow } = this.#context;
    const { signal } = this.#abort;
    shadow.surface.after(this.#clip);
    shadow.addStyles(frameStyles);
    // The frame is the case's one stop for Tab.
    shadow.surface.tabIndex = -1;
    shadow.surface.addEventListener('focus', this.focus, { signal });
    // Otherwise a click on a button would move the focus out of the frame.
    shadow.surface.addEventListener(
      'mousedown',
      (event) => {
        event.preventDefault();
      },
      { signal },
    );
    for (const type of GESTURES)
      windowOf(element).addEventListener(type, this.#sound.wake, { signal, capture: true, passive: true });

    fetchPage(this.#src, signal).then(
      (page) => {
        const engine = this.#context.attribute('engine') ?? recogniseEngine(page.html);
        this.#fetched = {
          ...page,
          engine,
          shape: engine.grid ?? declaredShape(page.html),
          ...keysOfGame(engine, page.html),
        };
        if (!signal.aborted) this.#context.changed();
      },
      (error: unknown) => (this.#failure = error as Error),
    );
  }

  readonly focus = (): boolean => {
    this.#focus.enter();
    return true;
  };

  keyFor(button: CaseButton, present: readonly CaseButton[]): PlayerKey | undefined {
    const key = keyForButton(button, [this.#sends()], present);
    return key && { ...key, byLetter: this.profile.keysByLetter };
  }

  setAudible(audible: boolean): void {
    this.#sound.audible = audible;
  }

  wakeSound(): void {
    this.#sound.wake();
  }

  takeKey(event: KeyboardEvent): void {
    this.#running?.keys.forward(event);
    this.focus();
  }

  update(input: CaseInput): void {
    if (this.#failure) throw this.#failure;
    this.#running?.keys.update(input);
    this.#startWatch.update();
  }

  /** Called after the game's own frame callbacks, so that a canvas that it has just moved is never seen elsewhere. */
  afterFrameCallbacks(): void {
    const laidOut = this.#laidOut;
    if (!laidOut) return;
    if (!this.#running) {
      // The frame waits until the case has been laid out for the game's shape, so that its first window is right.
      if (this.#fetched && laidOut.request.shape === (this.#context.attribute('screen') ?? this.#fetched.shape))
        this.#open(this.#fetched, laidOut);
      return;
    }
    const { frame } = this.#running;
    frame.look();
    const { view } = this.#running;
    const { realm } = frame;
    if (!view || !realm?.document.body) return;
    view.update(laidOut);
    view.place(laidOut);
    this.#clip.classList.toggle('pixels', view.onlyPixels);
    // Unlike `remove`, this touches nothing once the class has gone, so no frame has to work out its styles again.
    if (view.canvas || realm.document.readyState === 'complete') this.#clip.classList.toggle('loading', false);
    this.#startWatch.check(realm, this.#running.engine, view);
  }

  place(laidOut: LaidOut): void {
    const { game } = laidOut.layout;
    const { pixelRatio, paintRatio, snap } = laidOut.measured;
    if (!this.#laidOut || !sameSize(this.#laidOut.box, laidOut.box)) this.#running?.view?.boxChanged();
    this.#laidOut = laidOut;
    // The browser rounds an element's size before it transforms it. This size is whole already, so the clip is exact.
    this.#clip.style.cssText = `width: ${game.width / paintRatio}px; height: ${game.height / paintRatio}px;
      transform: translate(${(game.x + snap.x) / pixelRatio}px, ${(game.y + snap.y) / pixelRatio}px) scale(${paintRatio / pixelRatio})`;
    this.#running?.view?.place(laidOut);
  }

  /** Usually none, since the page itself lies over the screen. */
  image(size: Size): CanvasImage | undefined {
    const image = this.#running?.view?.image(size);
    this.#clip.classList.toggle('see-through', !!image);
    // A cart's canvas covers its whole page, whose text would otherwise show through.
    this.#clip.classList.toggle('recoloured', !!image && this.recoloured);
    return image;
  }

  async capture(size: Size): Promise<CanvasImage | undefined> {
    return this.#running?.view?.screenshot(size);
  }

  pause(): void {
    if (windowOf(this.#context.element).document.hidden) this.#sound.interrupted();
    this.#running?.keys.release();
  }

  stop(): void {
    this.#abort.abort();
    this.#running?.frame.close();
    this.#clip.remove();
    this.#context.shadow.surface.tabIndex = 0;
  }

  #sends(): KeyBindings {
    return { ...this.#fetched?.sends, ...this.#context.attribute('send-keys') };
  }

  #open(page: KnownPage, { layout }: LaidOut): void {
    const { element, buttons, shadow } = this.#context;
    const { engine, accepts } = page;
    const keys = new PageKeys(
      {
        buttons,
        accepts,
        byLetter: !!engine.keysByLetter,
        sends: (): KeyBindings => this.#sends(),
        extra: (): KeyBindings => this.#context.attribute('keys') ?? {},
        canvas: (): HTMLCanvasElement | undefined => this.#running?.view?.canvas,
        drawn: (): number => this.#canvases.images,
      },
      this.#abort.signal,
    );
    const frame = new GameFrame(this.#clip, page, engine.window ?? windowFor(layout.game), {
      newRealm: (realm): void => {
        confineRealm(realm, frame.element);
        if (engine.touchAsMouse) hideTouchScreen(realm);
        for (const part of [this.#sound, this.#canvases, keys]) part.connect(realm);
        this.#focus.guard(realm);
        this.#context.watchSaving(realm);
      },
      newDocument: (realm): void => {
        this.#listen(realm, running);
      },
      left: (): void => {
        this.#failure = new Error(
          `${this.#src} went to another origin, or its server forbids frames. Serve the game itself from this site, without "X-Frame-Options: deny".`,
        );
      },
    });
    const running: Running = (this.#running = { engine, frame, keys });
    frame.open();
    const idle =
      this.#context.attribute('keyboard') === 'page' &&
      element.ownerDocument.activeElement === element.ownerDocument.body;
    if (idle || shadow.surface.matches(':focus')) this.focus();
  }

  #listen(realm: Realm, running: Running): void {
    const { engine, frame, keys } = running;
    confineDocument(realm, frame.element);
    keys.listen(realm);
    realm.addEventListener('keydown', this.#context.heardKey, true);
    this.#sound.listen(realm);
    this.#startWatch.listen(realm);
    for (const type of GESTURES) realm.addEventListener(type, this.#sound.wake, { capture: true, passive: true });
    realm.addEventListener('pointerdown', this.focus, true);
    markFocusByTab(realm, this.#clip);
    realm.addEventListener('focus', () => {
      this.#focus.entered();
      this.#context.chosen();
    });
    // Last, because it hides touches from every later listener.
    if (engine.touchAsMouse) showTouchAsMouse(realm);

    const givenScreen = (): Size | undefined => this.#context.attribute('screen');
    const recoloured = (): boolean => this.recoloured;
    running.view = new PageView(
      { frame, realm, engine, canvases: this.#canvases, givenScreen, recoloured },
      this.shape,
    );
    // The engine may have measured its page before the case's styles reached it.
    const remeasure = (): boolean => realm.dispatchEvent(new realm.Event('resize'));
    if (engine.fill && realm.document.readyState === 'complete') remeasure();
    else if (engine.fill) realm.addEventListener('load', remeasure);
  }
}
