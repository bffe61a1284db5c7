// What input needs to know of the page that a case is on. A case can move to a frame or a Picture-in-Picture window,
// so none of this may use the globals.

/** A window, with its own copies of the built-in classes. */
export type Realm = Window & typeof globalThis;

/** The window that an element is in now. */
export const windowOf = (element: Element): Realm => element.ownerDocument.defaultView ?? window;

/** Calls back when the player turns to another window or tab, since releases are then never delivered. */
export function onAttentionLost(realm: Realm, callback: () => void, signal: AbortSignal): void {
  realm.addEventListener('blur', callback, { signal });
  realm.document.addEventListener('visibilitychange', callback, { signal });
}

/** Whether an element takes typing. */
export const isField = (element: Element): boolean =>
  !!(element as Partial<HTMLElement>).isContentEditable || element.matches('input, textarea, select');

/** Whether the focused part of the page has its own use for this key. */
export function belongsToPage(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as Element | undefined;
  if (target?.nodeType !== Node.ELEMENT_NODE) return false;
  return (
    isField(target) || ((event.key === 'Enter' || event.key === ' ') && target.matches('a[href], button, summary'))
  );
}

/** The element that this one is laid out in, through slots and shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;

/** Whether a swipe on an element has anything to scroll. In a frame there may be, since the page outside is unknown. */
export function canScrollAround(element: Element): boolean {
  const realm = windowOf(element);
  const { documentElement: root, fullscreenElement } = realm.document;
  if (fullscreenElement) return false;
  for (let box = parentOf(element); box; box = parentOf(box)) {
    const { overflow, position } = realm.getComputedStyle(box);
    const overflows = box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
    if (overflows && (box === root ? !/hidden|clip/.test(overflow) : /auto|scroll/.test(overflow))) return true;
    if (position === 'fixed') return false;
  }
  return realm.parent !== realm;
}
