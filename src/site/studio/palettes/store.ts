import { find, historyKey, showProblem } from '../dom.js';
import { DEFAULT_DESIGN, type Design } from './design.js';
import type { OwnGame } from './game-files.js';

/** Holds the design and its history, and tells the page's parts when it is new. */
export class Store {
  readonly #watchers: ((design: Design) => void)[] = [];
  readonly #steps = { undo: [] as Design[], redo: [] as Design[] };
  #design: Design;
  #game: OwnGame | undefined;

  constructor(design: Design) {
    this.#design = design;
  }

  get design(): Design {
    return this.#design;
  }

  /** The artist's game, or undefined for Hook. It is no part of the design, so neither a link nor undo holds it. */
  get game(): OwnGame | undefined {
    return this.#game;
  }

  showGame(game: OwnGame | undefined): void {
    this.#game = game;
    this.#show(this.#design);
  }

  /** Calls `watcher` now, and after each change. */
  watch(watcher: (design: Design) => void): void {
    this.#watchers.push(watcher);
    watcher(this.#design);
  }

  /** Changes the chosen theme or the vision. This adds no undo step. */
  look(change: Partial<Pick<Design, 'chosen' | 'vision'>>): void {
    this.#show({ ...this.#design, ...change });
  }

  edit(change: Partial<Design>): void {
    const next = { ...this.#design, ...change };
    if (JSON.stringify(next) === JSON.stringify(this.#design)) return;
    this.#steps.undo.push(this.#design);
    this.#steps.redo = [];
    this.#show(next);
  }

  can(way: 'undo' | 'redo'): boolean {
    return this.#steps[way].length > 0;
  }

  /** Undoes or redoes an edit, and selects the theme that it changed, so that the change can be seen. */
  step(way: 'undo' | 'redo'): void {
    const design = this.#steps[way].pop();
    if (!design) return;
    const { chosen, vision, themes } = this.#design;
    this.#steps[way === 'undo' ? 'redo' : 'undo'].push(this.#design);
    const touched =
      design.themes[chosen] === themes[chosen] ? themes.findIndex((theme, at) => theme !== design.themes[at]) : -1;
    this.#show({ ...design, chosen: touched < 0 ? chosen : touched, vision });
  }

  #show(design: Design): void {
    this.#design = design;
    for (const watcher of this.#watchers) watcher(design);
  }
}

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
    const way = historyKey(event);
    if (!way || event.target instanceof HTMLTextAreaElement || find('#palettes-view', HTMLElement).hidden) return;
    event.preventDefault();
    store.step(way);
  });
}
