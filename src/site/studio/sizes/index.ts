import type { Theme } from '../../../palette/index.js';

/** Fills `container` with the Sizes view, and returns its clean-up. */
export function mountSizes(
  container: HTMLElement,
  look: () => { theme: Theme; palette: readonly string[] },
): () => void {
  const element = Object.assign(document.createElement('pocket-case'), look());
  container.append(element);
  return () => element.remove();
}
