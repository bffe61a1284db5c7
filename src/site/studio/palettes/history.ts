import { DEFAULT_DESIGN } from './design.js';
import { find, showProblem } from './dom.js';
import type { Store } from './store.js';

/** Undo, redo and reset, by button and by the usual keys. */
export function addHistory(store: Store): void {
  for (const button of document.querySelectorAll<HTMLElement>('[data-history]')) {
    const way = button.dataset.history === 'undo' ? 'undo' : 'redo';
    button.onclick = (): void => {
      store.step(way);
    };
    // Unlike `disabled`, this leaves the focus where it is after the last step.
    store.watch(() => (button.ariaDisabled = String(!store.can(way))));
  }
  find('#reset', HTMLElement).onclick = (): void => {
    showProblem('');
    store.edit({ ...DEFAULT_DESIGN, orders: undefined });
  };
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    if (event.target instanceof HTMLTextAreaElement || find('#palettes-view', HTMLElement).hidden) return;
    event.preventDefault();
    store.step(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  });
}
