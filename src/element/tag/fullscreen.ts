import { windowOf } from '../../input/page.js';

const FILLS_WINDOW = 'fills-window';
const OFFSET = '--pocket-case-fill';

/** Full screen for one case. Where the browser has none (iPhones) or refuses, the element fills the window instead. */
export class Fullscreen {
  readonly #element: HTMLElement;
  /** Set while the element fills the window. Aborting it puts the element back. */
  #filling: AbortController | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  async toggle(): Promise<void> {
    const element = this.#element;
    if (element.hasAttribute(FILLS_WINDOW)) this.leaveWindow();
    else if ((element.getRootNode() as Document).fullscreenElement === element)
      await element.ownerDocument.exitFullscreen();
    else {
      try {
        await element.requestFullscreen({ navigationUI: 'hide' });
      } catch {
        this.#fillWindow();
      }
      element.focus({ preventScroll: true });
    }
  }

  leaveWindow(): void {
    this.#filling?.abort();
    this.#filling = undefined;
    this.#element.removeAttribute(FILLS_WINDOW);
  }

  /** A move takes the element out of the top layer, and gives it other ancestors. */
  moved(): void {
    if (!this.#filling) return;
    this.leaveWindow();
    this.#fillWindow();
  }

  /** A fixed element is placed in a transformed ancestor, not in the window. A popover has no such ancestors. */
  #fillWindow(): void {
    const element = this.#element;
    const { signal } = (this.#filling = new AbortController());
    element.setAttribute(FILLS_WINDOW, '');
    if (Reflect.has(element, 'showPopover') && element.isConnected && !element.hasAttribute('popover')) {
      element.popover = 'manual';
      element.showPopover();
      signal.addEventListener('abort', () => {
        element.removeAttribute('popover');
      });
      return;
    }
    // Safari before 17 has no popovers, so the element is moved back by as much as its ancestor has moved it.
    const moveToCorner = (): void => {
      element.style.setProperty(OFFSET, '0 auto auto 0');
      const { left, top } = element.getBoundingClientRect();
      element.style.setProperty(OFFSET, `${-top}px auto auto ${-left}px`);
    };
    element.setAttribute(FILLS_WINDOW, 'moved');
    moveToCorner();
    for (const type of ['scroll', 'resize'])
      windowOf(element).addEventListener(type, moveToCorner, { signal, capture: true });
    signal.addEventListener('abort', () => element.style.removeProperty(OFFSET));
  }
}
