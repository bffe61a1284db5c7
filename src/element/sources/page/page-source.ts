import { recogniseEngine, type Engine } from '../../../engines/index.js';
import type { KeyBindings } from '../../../input/key-bindings.js';
import type { Input } from '../../../input/types.js';
import type { Size } from '../../../layout/types.js';
import type { Icons } from '../../../render/index.js';
import type { CanvasImage } from '../../../render/index.js';
import { givenAttribute, readAttribute } from '../../attributes.js';
import { GESTURES } from '../../audio.js';
import type { Fit } from '../../fit.js';
import type { Source, SourceContext } from '../../source.js';
import { createSnapshot } from '../snapshot.js';
import { confineDocument, confineRealm, FrameFocus, hideTouchScreen, showTouchAsMouse } from './confine.js';
import { GameFrame } from './game-frame.js';
import { declaredShape, sameSize, windowFor } from './game-window.js';
import { fetchPage, type FetchedPage } from './load.js';
import { PageCanvases } from './page-canvases.js';
import { keysOfGame, PageKeys } from './page-keys.js';
import { PageSound } from './page-sound.js';
import { PageView } from './page-view.js';
import type { Realm } from './realm.js';

/** A page that has loaded, and then neither drawn nor changed for this many updates, is not going to. */
const PATIENCE = 10 * 60;
/** Updates for which a started game is watched before it counts as shown, so that its screen has settled. */
const UPDATES_BEFORE_READY = 3;

/** What exists once the page has been read and the case has a box. */
interface Running {
  engine: Engine;
  frame: GameFrame;
  keys: PageKeys;
  /** Undefined until the frame has a document. */
  view?: PageView;
}

/** Runs a game's own page in a frame that lies on the case's screen. */
export class PageSource implements Source {
  readonly #src: string;
  readonly #context: SourceContext;
  readonly #abort = new AbortController();
  readonly #holder = document.createElement('div');
  readonly #sound = new PageSound();
  readonly #canvases = new PageCanvases();
  readonly #focus = new FrameFocus(() => this.#running?.frame.element);
  readonly #blank = createSnapshot();
  #fetched: (FetchedPage & { engine: Engine; shape: Size }) | undefined;
  #running: Running | undefined;
  #fit: Fit | undefined;
  #failure: Error | undefined;
  /** The first thing that went wrong in the page, as the likely reason if it never draws. */
  #trouble: string | undefined;
  /** Updates since the page last showed that it is still loading. */
  #idleUpdates = 0;
  #complaining = false;
  #startedUpdates = 0;
  #clickedStart = false;

  constructor(src: string, context: SourceContext) {
    this.#src = src;
    this.#context = context;
    this.#holder.className = 'page loading';
  }

  get size(): Size | undefined {
    return this.#running?.view ? this.#running.view.size : this.#fetched?.engine.grid;
  }

  get shape(): Size {
    return this.#running?.view?.shape ?? this.#fetched?.shape ?? declaredShape('');
  }

  get icons(): Icons {
    return { a: 'circle', b: 'cross', menu: 'play', ...this.#fetched?.engine.icons };
  }

  get loading(): boolean {
    return this.#startedUpdates < UPDATES_BEFORE_READY && !this.#complaining;
  }

  start(): void {
    const { element, shadow } = this.#context;
    const { signal } = this.#abort;
    shadow.surface.after(this.#holder);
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
      window.addEventListener(type, this.#sound.wake, { signal, capture: true, passive: true });

    fetchPage(this.#src, signal).then(
      (page) => {
        const engine = readAttribute(element, 'engine') ?? recogniseEngine(page.html);
        this.#fetched = { ...page, engine, shape: engine.grid ?? declaredShape(page.html) };
      },
      (error: unknown) => (this.#failure = error as Error),
    );
  }

  readonly focus = (): void => {
    this.#focus.enter();
  };

  takeKey(event: KeyboardEvent): void {
    this.#running?.keys.forward(event);
    this.focus();
  }

  update(input: Input): void {
    if (this.#failure) throw this.#failure;
    this.#sound.audible = !readAttribute(this.#context.element, 'muted');
    this.#running?.keys.update(input);
    this.#idleUpdates++;
  }

  /** Called after the game's own frame callbacks, so that a canvas that it has just moved is never seen elsewhere. */
  afterFrameCallbacks(): void {
    const fit = this.#fit;
    if (!fit) return;
    if (!this.#running) {
      // The case is first laid out for the engine, so that the game finds its window right from the start.
      if (this.#fetched && fit.wish.shape === (givenAttribute(this.#context.element, 'screen') ?? this.#fetched.shape))
        this.#open(this.#fetched, fit);
      return;
    }
    const { frame } = this.#running;
    frame.look();
    const { view } = this.#running;
    const { realm } = frame;
    if (!view || !realm?.document.body) return;
    view.update(fit);
    view.place(fit);
    this.#holder.classList.toggle('pixels', view.onlyPixels);
    this.#followStart(view, realm, this.#running.engine);
  }

  place(fit: Fit): void {
    const { game } = fit.layout;
    const { pixelRatio, paintRatio, snap } = fit.measured;
    if (!this.#fit || !sameSize(this.#fit.box, fit.box)) this.#running?.view?.boxChanged();
    this.#fit = fit;
    // Each pixel that the browser rounds its edges to becomes one device pixel, so the rounding changes nothing.
    this.#holder.style.cssText = `width: ${game.width / paintRatio}px; height: ${game.height / paintRatio}px;
      transform: translate(${(game.x + snap.x) / pixelRatio}px, ${(game.y + snap.y) / pixelRatio}px) scale(${paintRatio / pixelRatio})`;
    this.#running?.view?.place(fit);
  }

  /** Usually black, since the page itself lies over the case's picture. */
  frame(size: Size): CanvasImage {
    const picture = this.#running?.view?.picture(size);
    this.#holder.classList.toggle('see-through', !!picture);
    return picture ?? this.#blank(undefined, size, false);
  }

  async capture(size: Size): Promise<CanvasImage> {
    return (await this.#running?.view?.screenshot(size)) ?? this.frame(size);
  }

  enabled(): boolean {
    return true;
  }

  pause(): void {
    this.#sound.audible = false;
    this.#running?.keys.release();
  }

  stop(): void {
    this.#abort.abort();
    this.#running?.frame.close();
    this.#holder.remove();
    this.#context.shadow.surface.tabIndex = 0;
  }

  #open(page: FetchedPage & { engine: Engine; shape: Size }, { layout }: Fit): void {
    const { element, buttons, shadow } = this.#context;
    const { engine } = page;
    const { sends, accepts } = keysOfGame(engine, page.html);
    const keys = new PageKeys(
      {
        buttons,
        accepts,
        sends: (): KeyBindings => ({ ...sends, ...readAttribute(element, 'send-keys') }),
        extra: (): KeyBindings => readAttribute(element, 'keys'),
        canvas: (): HTMLCanvasElement | undefined => this.#running?.view?.canvas,
        drawn: (): number => this.#canvases.pictures,
      },
      this.#abort.signal,
    );
    const frame = new GameFrame(this.#holder, page, engine.window ?? windowFor(layout.game), {
      newRealm: (realm): void => {
        confineRealm(realm, frame.element);
        if (engine.touchAsMouse) hideTouchScreen(realm);
        for (const part of [this.#sound, this.#canvases, keys]) part.connect(realm);
        this.#focus.guard(realm);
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
    const idle = readAttribute(element, 'keyboard') === 'page' && document.activeElement === document.body;
    if (idle || shadow.surface.matches(':focus')) this.focus();
  }

  #listen(realm: Realm, running: Running): void {
    const { engine, frame, keys } = running;
    const { element } = this.#context;
    confineDocument(realm);
    keys.listen(realm);
    this.#sound.listen(realm);
    for (const type of GESTURES) realm.addEventListener(type, this.#sound.wake, { capture: true, passive: true });
    realm.addEventListener('pointerdown', this.focus, true);
    realm.addEventListener('focus', () => {
      this.#focus.entered();
      this.#context.chosen();
    });
    // Last, because it hides touches from every later listener.
    if (engine.touchAsMouse) showTouchAsMouse(realm);

    this.#clickedStart = false;
    this.#trouble = undefined;
    this.#idleUpdates = 0;
    const noteTrouble = ({ target, message }: ErrorEvent): void => {
      if (target instanceof realm.HTMLScriptElement)
        this.#trouble ??= `${target.getAttribute('src') ?? 'A script'} could not be loaded`;
      else if (message) this.#trouble ??= message;
    };
    realm.addEventListener('error', noteTrouble, true);
    // A file that arrives, or a progress bar that moves, shows that a large game is still on its way.
    const progressed = (_: unknown, observer: { disconnect(): void }): void => {
      this.#idleUpdates = 0;
      if (this.#startedUpdates > 0) observer.disconnect();
    };
    new realm.PerformanceObserver(progressed).observe({ type: 'resource' });
    new MutationObserver(progressed).observe(realm.document, { subtree: true, childList: true, characterData: true });

    const givenScreen = (): Size | undefined => givenAttribute(element, 'screen');
    running.view = new PageView({ frame, realm, engine, canvases: this.#canvases, givenScreen }, this.shape);
    // The engine may have measured its page before the case's styles reached it.
    const remeasure = (): boolean => realm.dispatchEvent(new realm.Event('resize'));
    if (engine.fill && realm.document.readyState === 'complete') remeasure();
    else if (engine.fill) realm.addEventListener('load', remeasure);
  }

  /** Starts a game that waits for a click, notices when it has started, and says so if it does not. */
  #followStart(view: PageView, realm: Realm, engine: Engine): void {
    const loaded = realm.document.readyState === 'complete';
    const button =
      engine.start && loaded && !this.#clickedStart && realm.document.querySelector<HTMLElement>(engine.start);
    if (button) {
      this.#clickedStart = true;
      button.click();
    }
    if (loaded || view.canvas) this.#holder.classList.remove('loading');

    const waitsForPlayer = loaded && view.prompts && !this.#trouble && !this.#clickedStart;
    if (view.hasDrawn || waitsForPlayer) {
      if (!view.settling) this.#startedUpdates++;
      if (this.#complaining) this.#context.complain(undefined);
      this.#complaining = false;
    } else if (!loaded) this.#idleUpdates = 0;
    else if (this.loading && this.#idleUpdates > PATIENCE) {
      this.#complaining = true;
      const cause = this.#trouble ? `: ${this.#trouble.replace(/\.$/, '')}` : '';
      // The page runs on, since a slow network looks the same.
      this.#context.complain(
        new Error(
          `${this.#src} has drawn nothing${cause}. Check that it plays on its own page, with all of its files.`,
        ),
      );
    }
  }
}
