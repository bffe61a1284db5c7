import type { Size } from '../../../layout/types.js';
import type { FetchedPage } from './load.js';
import type { Realm } from '../realm.js';

/** How often the frame is looked at while it changes pages, in milliseconds. No event comes before the new scripts. */
const LOOK_MS = 2;

export interface FrameListener {
  /** The frame has a new window. Its first one is met before any of the game's scripts run. */
  newRealm(realm: Realm): void;
  /** The window has a new document, which may still be loading. */
  newDocument(realm: Realm): void;
  /** The game went to a page of another origin. */
  left(): void;
}

/** The frame in which a game's page runs. It follows the game through reloads and to its other pages. */
export class GameFrame {
  readonly #clip: HTMLElement;
  readonly #page: FetchedPage;
  readonly #listener: FrameListener;
  /** A window's `WindowProxy` outlives it, so a window is known by one of its own classes. */
  readonly #met = new WeakSet<object>();
  #element = document.createElement('iframe');
  #size: Size;
  #document: Document | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(clip: HTMLElement, page: FetchedPage, size: Size, listener: FrameListener) {
    this.#clip = clip;
    this.#page = page;
    this.#size = size;
    this.#listener = listener;
  }

  get element(): HTMLIFrameElement {
    return this.#element;
  }

  /** Undefined between pages. */
  get realm(): Realm | undefined {
    return this.#document?.defaultView ?? undefined;
  }

  /** The game's window, in its own CSS pixels. */
  get size(): Size {
    return this.#size;
  }
  set size(size: Size) {
    this.#size = size;
    this.#element.style.width = `${size.width}px`;
    this.#element.style.height = `${size.height}px`;
  }

  /** Starts the game, or starts it again. */
  open(): void {
    this.close();
    const { url, html } = this.#page;
    const element = (this.#element = document.createElement('iframe'));
    element.title = 'Game';
    element.allow = "fullscreen 'none'";
    this.size = this.#size;
    element.addEventListener('load', this.look);
    // A frame starts with an empty page, and keeps that window for its first page from the same origin.
    if (url.protocol !== 'blob:') element.src = url.href;
    this.#clip.append(element);
    this.#meet(element.contentWindow as Realm);
    if (url.protocol === 'blob:') this.#write(html);
    else this.#lookOften();
  }

  close(): void {
    this.#document = undefined;
    clearInterval(this.#timer);
    this.#element.removeEventListener('load', this.look);
    this.#element.remove();
  }

  /** Notices a new page. */
  readonly look = (): void => {
    const { contentDocument: shown, contentWindow } = this.#element;
    if (!contentWindow || shown === this.#document || shown?.URL === 'about:blank') return;
    clearInterval(this.#timer);
    // A written page has the host's address, so reloading it brings the host's page.
    if (this.#page.url.protocol === 'blob:') {
      if (this.#document) this.open();
    } else if (shown) this.#adopt(shown);
    else this.#listener.left();
  };

  /** A blob's address is new on every visit, and games name their saves after theirs. Written, it has the host's. */
  #write(html: string): void {
    const written = this.#element.contentDocument;
    if (!written) return;
    written.open();
    this.#adopt(written);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else keeps both the address and quirks mode.
    written.write(html);
    written.close();
  }

  #adopt(shown: Document): void {
    const realm = shown.defaultView as Realm;
    this.#document = shown;
    this.#meet(realm);
    realm.addEventListener('pagehide', () => {
      if (this.#document === shown) this.#lookOften();
    });
    this.#listener.newDocument(realm);
  }

  #meet(realm: Realm): void {
    if (this.#met.has(realm.Element)) return;
    this.#met.add(realm.Element);
    this.#listener.newRealm(realm);
    realm.addEventListener('DOMContentLoaded', this.look, true);
  }

  #lookOften(): void {
    clearInterval(this.#timer);
    this.#timer = setInterval(this.look, LOOK_MS);
  }
}
