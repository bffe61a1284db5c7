// A frame has its own copies of the built-in classes, so changing those leaves the host page's alone.

export type { Realm } from '../../input/page.js';

/** Has every call of a method go through `instead`, which is given a function that makes the real call. */
export function intercept<Owner extends object>(
  prototype: Owner,
  name: string,
  instead: (owner: Owner, values: unknown[], real: (...values: unknown[]) => unknown) => unknown,
): void {
  const method: unknown = Reflect.get(prototype, name);
  if (typeof method !== 'function') return;
  Reflect.set(prototype, name, function (this: Owner, ...values: unknown[]): unknown {
    return instead(this, values, (...given) => Reflect.apply(method, this, given));
  });
}

/** Every element under a root in document order, including those in open shadow roots. */
export function* elementsUnder(root: ParentNode): Generator<Element> {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* elementsUnder(element.shadowRoot);
  }
}

/** An element and its ancestors, innermost first, through shadow roots and up to but without the body. */
export function lineage(element: Element): Element[] {
  const line: Element[] = [];
  let at: Element | undefined = element;
  while (at && !at.matches('body, html')) {
    line.push(at);
    at = at.parentElement ?? (at.parentNode as Partial<ShadowRoot> | null)?.host;
  }
  return line;
}
