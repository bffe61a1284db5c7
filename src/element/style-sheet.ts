import type { Realm } from '../input/page.js';

/**
 * A style sheet for documents and shadow roots of one window. It goes in through the CSSOM, which adds no element and
 * which a strict Content Security Policy allows. Safari before 16.4 lacks that, and gets `<style>` elements.
 */
export class StyleSheetText {
  readonly #realm: Realm;
  readonly #sheet: CSSStyleSheet | undefined;
  readonly #elements = new Map<Node, HTMLStyleElement>();
  #text = '';

  constructor(realm: Realm) {
    this.#realm = realm;
    this.#sheet = Reflect.has(realm.document, 'adoptedStyleSheets') ? construct(realm) : undefined;
  }

  replace(text: string): void {
    this.#text = text;
    this.#sheet?.replaceSync(text);
    for (const element of this.#elements.values()) element.textContent = text;
  }

  addTo(root: Document | ShadowRoot): void {
    const sheet = this.#sheet;
    if (sheet) {
      if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
      return;
    }
    const element =
      this.#elements.get(root) ??
      Object.assign(this.#realm.document.createElement('style'), { textContent: this.#text });
    this.#elements.set(root, element);
    // A document that is still loading may have no root element yet.
    const parent = 'host' in root ? root : root.firstElementChild;
    if (!element.parentNode) parent?.append(element);
  }
}

function construct(realm: Realm): CSSStyleSheet | undefined {
  try {
    return new realm.CSSStyleSheet();
  } catch {
    return undefined;
  }
}
