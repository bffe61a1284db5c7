import { isField } from '../../../input/page.js';
import { intercept, lineage, type Realm } from '../realm.js';

// A frame can scroll the page round it, take its focus, and ask for the whole screen. This file keeps a game from that.

const FULL_SCREEN_CALLS = ['requestFullscreen', 'webkitRequestFullscreen', 'webkitRequestFullScreen'];
const SCROLL_KEYS = /^(Arrow\w+|Page(Up|Down)|Home|End)$/;
const MOUSE_FOR_TOUCH = {
  touchstart: 'mousedown',
  touchmove: 'mousemove',
  touchend: 'mouseup',
  touchcancel: 'mouseup',
};
const POINTER_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'];

/** Notes how far an element's ancestors are scrolled. Returns a function that puts them back. */
function saveScrolling(element: Element): () => void {
  const { body, documentElement } = element.ownerDocument;
  const places = [...lineage(element), body, documentElement].map((box) => ({
    box,
    left: box.scrollLeft,
    top: box.scrollTop,
  }));
  return () => {
    for (const { box, left, top } of places) box.scrollTo({ left, top, behavior: 'instant' });
  };
}

/** Who has the keyboard. A game that asks for it while the player is elsewhere on the page has to wait. */
export class FrameFocus {
  readonly #frame: () => HTMLIFrameElement | undefined;
  #waiting: HTMLElement | undefined;

  constructor(frame: () => HTMLIFrameElement | undefined) {
    this.#frame = frame;
  }

  get inFrame(): boolean {
    const frame = this.#frame();
    return !!frame && (frame.getRootNode() as ShadowRoot).activeElement === frame;
  }

  /** Gives the game the keyboard. */
  enter(): void {
    if (!this.inFrame) this.#frame()?.focus({ preventScroll: true });
    this.entered();
  }

  /** The game has the keyboard, so the element that asked for it earlier gets it. */
  readonly entered = (): void => {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    waiting?.focus();
  };

  guard(realm: Realm): void {
    realm.focus = (): void => undefined;
    intercept(realm.HTMLElement.prototype, 'focus', (element, _, real) => {
      if (this.inFrame) real({ preventScroll: true });
      else this.#waiting = element;
    });
  }
}

/** Changes a new window, before its scripts run, so that they cannot act on the host page. */
export function confineRealm(realm: Realm, frame: HTMLIFrameElement): void {
  // A refusal would make some engines stretch their frame over the host page instead.
  for (const name of FULL_SCREEN_CALLS) intercept(realm.Element.prototype, name, () => Promise.resolve());
  for (const name of ['scrollIntoView', 'scrollIntoViewIfNeeded']) {
    intercept(realm.Element.prototype, name, (_, [options], real) => {
      const instant = typeof options === 'object' ? { ...options, behavior: 'instant' } : options;
      const restore = saveScrolling(frame);
      real(instant);
      restore();
    });
  }
}

/** Whether the page has something under this event that can scroll. It then keeps the scrolling to itself. */
function canScroll(realm: Realm, event: Event): boolean {
  return event.composedPath().some((target) => {
    if (!(target instanceof realm.Element) || target.scrollHeight <= target.clientHeight + 1) return false;
    const { overflowY } = realm.getComputedStyle(target);
    return /auto|scroll/.test(overflowY) || (overflowY === 'visible' && target === realm.document.documentElement);
  });
}

/** Some engines keep the focus in a field that lies far outside the window, to get at the clipboard. */
const isParked = (element: Element): boolean => element.getBoundingClientRect().right < 0;

/** Cancels an event only after the game has heard it, because some engines ignore a cancelled key. */
function cancelLast(event: Event, realm: Realm): void {
  const abort = new realm.AbortController();
  const cancel = (heard: Event): void => {
    const stopped = Reflect.get(heard, 'cancelBubble');
    if (heard === event && (stopped || heard.currentTarget === realm)) heard.preventDefault();
  };
  for (const target of event.composedPath()) {
    target.addEventListener(event.type, cancel, { signal: abort.signal, passive: false });
  }
  setTimeout(() => {
    abort.abort();
  });
}

/** Keeps keys, the wheel and links in a new document from moving the host page. */
export function confineDocument(realm: Realm, frame: HTMLIFrameElement): void {
  const keepIn = (event: Event): void => {
    const [target] = event.composedPath();
    const typing = event.type !== 'wheel' && target instanceof realm.Element && isField(target) && !isParked(target);
    if (event.isTrusted && !typing && !canScroll(realm, event)) cancelLast(event, realm);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (SCROLL_KEYS.test(event.key) && !event.altKey && !event.metaKey) keepIn(event);
  };
  // Space scrolls on `keypress`, which a game would not hear if its `keydown` were cancelled.
  const onKeyPress = (event: KeyboardEvent): void => {
    if (event.key === ' ' && !(event.target as Element).matches('textarea, button')) keepIn(event);
  };
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey) keepIn(event);
  };
  const onClick = (event: Event): void => {
    const link = event.composedPath().find((target) => target instanceof realm.HTMLAnchorElement);
    if (!link?.protocol.startsWith('http')) return;
    const target = link.target || realm.document.querySelector<HTMLBaseElement>('base[target]')?.target;
    if (link.origin !== window.origin || /^_(top|parent)$/.test(target ?? '')) link.target = '_blank';
    // Going to an anchor scrolls after the click, but before the next frame is painted.
    else if (link.href.includes('#')) requestAnimationFrame(saveScrolling(frame));
  };
  realm.addEventListener('keydown', onKeyDown, true);
  realm.addEventListener('keypress', onKeyPress, true);
  realm.addEventListener('wheel', onWheel, { capture: true, passive: false });
  realm.addEventListener('click', onClick, true);
}

/** Makes a new window look as if it had no touch screen. */
export function hideTouchScreen(realm: Realm): void {
  for (const owner of [realm, realm.Document.prototype, realm.HTMLElement.prototype]) {
    Reflect.deleteProperty(owner, 'ontouchstart');
  }
  Object.defineProperty(realm.navigator, 'maxTouchPoints', { value: 0 });
}

/** Gives a new document a mouse's events for a finger's, so that drags work as well as taps. */
export function showTouchAsMouse(realm: Realm): void {
  for (const type of POINTER_EVENTS) {
    realm.addEventListener(type, (event) => Object.defineProperty(event, 'pointerType', { value: 'mouse' }), true);
  }
  for (const [touchType, type] of Object.entries(MOUSE_FOR_TOUCH)) {
    const translate = (event: Event): void => {
      event.stopImmediatePropagation();
      if (event.cancelable) event.preventDefault();
      const { clientX, clientY, screenX, screenY } = (event as TouchEvent).changedTouches[0] ?? {};
      const place = {
        clientX,
        clientY,
        screenX,
        screenY,
        view: realm,
        bubbles: true,
        cancelable: true,
        composed: true,
      };
      const send = (name: string, buttons: number): void => {
        event.composedPath()[0]?.dispatchEvent(new realm.MouseEvent(name, { ...place, buttons }));
      };
      // Some engines learn where a mouse is only from its moves.
      if (type === 'mousedown') send('mousemove', 0);
      send(type, Number(type !== 'mouseup'));
      if (touchType === 'touchend') send('click', 0);
    };
    realm.addEventListener(touchType, translate, { capture: true, passive: false });
  }
}
