import type { Engine } from '../../../engines/index.js';
import { StyleSheetText } from '../../style-sheet.js';
import type { Realm } from '../realm.js';

/** The names that hand-written games and page templates give to their own touch pads. */
const TOUCH_PADS = ['touch', 'mobile', 'virtual', 'onscreen']
  .flatMap((kind) =>
    ['pad', 'control', 'button', 'gamepad'].flatMap((thing) => ['', '-', '_'].map((joint) => kind + joint + thing)),
  )
  .concat('dpad', 'd-pad', 'joystick', 'gamepad')
  .flatMap((name) => [`[id^="${name}" i]`, `[class^="${name}" i]`, `[class*=" ${name}" i]`])
  .join(', ');

/** Above a page's headings, and below the layers that engines lay over everything to catch touches. */
const ABOVE_THE_PAGE = 9999;

const HIDDEN = 'data-pocketcase-hidden';
/** The attribute that makes an element show what is behind the frame. */
export const SEE_THROUGH = 'data-pocketcase-see-through';

/** In a page with no doctype, Chromium does not match an id or a class with capitals from a constructed sheet. */
const byAttribute = (selector: string): string =>
  selector.replace(/([#.])([\w-]+)/g, (_, mark, name: string) =>
    mark === '#' ? `[id="${name}"]` : `[class~="${name}"]`,
  );

const important = (declarations: string): string => `{ ${declarations.replaceAll(';', ' !important;')} }`;

/** How the canvases are to be enlarged. `own` leaves it to the page. */
export type Sampling = 'pixelated' | 'auto' | 'own';

/** The case's style sheet for one document. It adds no element, so the page's own selectors match as before. */
export class PageStyles {
  readonly #sheet: StyleSheetText;
  readonly #engine: Engine;
  readonly #asksForPixels = new WeakMap<HTMLCanvasElement, boolean>();
  #state = '';
  #text = '';
  #hidden: Element[] = [];

  constructor(realm: Realm, engine: Engine) {
    this.#sheet = new StyleSheetText(realm);
    this.#engine = engine;
    this.update({ hasBoard: false, hasDrawn: false, sampling: 'own' });
    this.addTo(realm.document);
  }

  addTo(root: Document | ShadowRoot): void {
    this.#sheet.addTo(root);
  }

  /** A page with a board stays still. One without is text, and may scroll. */
  update({ hasBoard, hasDrawn, sampling }: { hasBoard: boolean; hasDrawn: boolean; sampling: Sampling }): void {
    const state = [hasBoard, hasDrawn, sampling].join();
    if (state === this.#state) return;
    this.#state = state;
    const { fill, hide } = this.#engine;
    const rules = {
      html: `scrollbar-width: none; overscroll-behavior: none; ${hasBoard ? 'overflow: hidden; touch-action: none;' : ''}`,
      'html::-webkit-scrollbar': 'display: none;',
      canvas: `outline: none; ${sampling === 'own' ? '' : `image-rendering: ${sampling};`}`,
      [`:is(${TOUCH_PADS}):not(html, body, canvas, :has(canvas))`]: 'display: none;',
      [`[${HIDDEN}]`]: 'clip-path: inset(50%);',
      [`[${SEE_THROUGH}]`]: 'background: none; transition: none;',
      [`canvas[${SEE_THROUGH}]`]: 'opacity: 0;',
      ...(hide && { [hide]: 'display: none;' }),
      ...(fill && {
        [fill]: `position: fixed; inset: 0; width: 100vw; height: 100vh; min-width: 0; min-height: 0; max-width: none;
          max-height: none; margin: 0; border: 0; border-radius: 0; padding: 0; transform: none; display: block;
          ${hasDrawn ? `z-index: ${ABOVE_THE_PAGE};` : ''}`,
      }),
    };
    const text = Object.entries(rules).map(
      ([selector, declarations]) => `${byAttribute(selector)} ${important(declarations)}`,
    );
    this.#text = text.join('\n');
    this.#sheet.replace(this.#text);
  }

  /** Whether the page's own styles keep a canvas's pixels sharp. */
  asksForPixels(canvas: HTMLCanvasElement): boolean {
    const known = this.#asksForPixels.get(canvas);
    if (known !== undefined) return known;
    this.#sheet.replace(this.#text.replaceAll('image-rendering', '--unused'));
    const asks = /pixelated|crisp|optimize/.test(getComputedStyle(canvas).imageRendering);
    this.#sheet.replace(this.#text);
    this.#asksForPixels.set(canvas, asks);
    return asks;
  }

  /** Hides these elements, and no longer the last ones. They keep their places, so that they can be judged again. */
  hideOnly(elements: Element[]): void {
    for (const element of this.#hidden) if (!elements.includes(element)) element.removeAttribute(HIDDEN);
    for (const element of elements) element.toggleAttribute(HIDDEN, true);
    this.#hidden = elements;
  }
}
