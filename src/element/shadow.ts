import { intersect, wholeOf } from '../layout/geometry.js';
import type { Point, Rect, Size } from '../layout/types.js';
import styles from './shadow.css?raw';
import { StyleSheetText } from './style-sheet.js';

/** How long a notice stays, in milliseconds. */
const NOTICE_MS = 8000;

/** The element's insides. */
export interface Shadow {
  /** Takes focus and pointers. It is exactly the element's content box. */
  surface: HTMLElement;
  /** Fills the surface, and holds the case's canvases. */
  canvases: HTMLElement;
  /** Marks the rectangles of the box from which a touch does not scroll. */
  setPlayAreas(areas: readonly Rect[], box: Size): void;
  /** The corner, in the box, of the part of the surface that an event is on. Its offsets count from there. */
  cornerOf(target: EventTarget | null): Point;
  /** Lies over the surface, and lets pointers through. */
  overlay: HTMLElement;
  /** Its padding is the window's safe-area insets, and its child's is `--pocket-case-insets`. */
  insetProbe: HTMLElement;
  /** Holds the element's children. */
  slot: HTMLElement;
  /** Covers the whole case until it is moved over the game. */
  message: HTMLElement;
  /** Undefined takes the message away. */
  showMessage(text: string | undefined): void;
  /** Shows a line at the foot of the case for a few seconds. */
  showNotice(text: string): void;
  /** Styles belong to one document, so an element that has moved to another needs them again. */
  restyle(): void;
  /** Adds the styles of a part that is loaded later. Adding them again does nothing. */
  addStyles(text: string): void;
}

function addDiv(parent: ParentNode, className = ''): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement('div'), { className }));
}

/** Puts an absolutely placed element over a rectangle of the box. */
export function cover({ style }: HTMLElement, rect: Rect, box: Size): void {
  const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  style.cssText = `left: ${percent(rect.x, box.width)}; top: ${percent(rect.y, box.height)};
    width: ${percent(rect.width, box.width)}; height: ${percent(rect.height, box.height)}`;
}

/** The browser's focus ring lies outside the box, where a full window hides it. So arriving by Tab also draws one inside. */
export function markFocusByTab(focused: EventTarget, marked: HTMLElement): void {
  focused.addEventListener('keyup', (event) => {
    if ((event as KeyboardEvent).key === 'Tab') marked.classList.add('tabbed');
  });
  for (const type of ['blur', 'pointerdown']) {
    focused.addEventListener(type, () => {
      marked.classList.remove('tabbed');
    });
  }
}

export function createShadow(host: HTMLElement): Shadow {
  const root = host.attachShadow({ mode: 'open', delegatesFocus: true });
  const isStyled = (): boolean =>
    !!root.querySelector('style') || !!(root.adoptedStyleSheets as CSSStyleSheet[] | undefined)?.length;
  const texts = new Set([styles]);
  let sheet: StyleSheetText | undefined;
  const addStyles = (text: string): void => sheet?.replace([...texts.add(text)].join(''));
  const restyle = (): void => {
    const realm = host.ownerDocument.defaultView;
    if (!realm || isStyled()) return;
    sheet = new StyleSheetText(realm);
    addStyles(styles);
    sheet.addTo(root);
  };
  restyle();

  const padding = addDiv(root, 'padding');
  const surface = addDiv(padding, 'surface');
  const canvases = addDiv(surface, 'canvases');
  const playAreas = new Map<HTMLElement, Rect>();
  const overlay = addDiv(padding, 'overlay');
  const insetProbe = addDiv(root, 'insets');
  addDiv(insetProbe);
  // A child canvas is laid out, since engines measure it, but never composited, which would clear a WebGL buffer.
  const slot = root.appendChild(document.createElement('slot'));
  const message = document.createElement('p');
  message.setAttribute('role', 'alert');

  surface.tabIndex = 0;
  markFocusByTab(surface, surface);

  return {
    surface,
    canvases,
    setPlayAreas(areas, box): void {
      // The elements are kept, since a touch ends unheard if its element is removed.
      const elements = [...playAreas.keys()];
      elements.forEach((element, index) => (element.hidden = index >= areas.length));
      areas.forEach((area, index) => {
        const element = elements[index] ?? addDiv(surface, 'play-area');
        const inBox = intersect(area, wholeOf(box));
        playAreas.set(element, inBox);
        cover(element, inBox, box);
      });
    },
    cornerOf: (target) => playAreas.get(target as HTMLElement) ?? { x: 0, y: 0 },
    overlay,
    insetProbe,
    slot,
    message,
    restyle,
    addStyles,
    showNotice(text): void {
      const notice = overlay.appendChild(Object.assign(document.createElement('p'), { className: 'notice' }));
      notice.setAttribute('role', 'status');
      notice.textContent = text;
      setTimeout(() => {
        notice.remove();
      }, NOTICE_MS);
    },
    showMessage(text): void {
      if (text === undefined) message.remove();
      else overlay.appendChild(message).textContent = text;
    },
  };
}
