import { formatLevel, parseLevel, type Level } from '../../../hook/rules/index.js';
import { SaveFile, type HostStorage, type SaveFormat } from '../../../kit/index.js';
import { BLANK_SEA } from './edits.js';

/** The level's text at each step of its history, and the step that shows. */
interface Steps {
  steps: string[];
  at: number;
}

export const MAX_STEPS = 200;

const FORMAT: SaveFormat<Steps> = {
  key: 'pocketcase:level-editor',
  version: 1,
  parse({ steps = [formatLevel(BLANK_SEA)], at = 0 }: Partial<Steps>): Steps {
    if (!Number.isInteger(at) || steps[at] === undefined) throw new RangeError('The draft has no such step.');
    return { steps: steps.map((text) => formatLevel(parseLevel(text))), at };
  },
};

/** The level being edited. Its history is stored with it, so a load can be undone even after a reload. */
export class Draft {
  readonly #file: SaveFile<Steps>;
  readonly #watchers: ((level: Level) => void)[] = [];
  /** The gesture that made the latest step, while it may still add to it. */
  #gesture: unknown;

  constructor(storage: HostStorage) {
    this.#file = new SaveFile(storage, FORMAT);
  }

  get level(): Level {
    const { steps, at } = this.#file.data;
    return parseLevel(steps[at] ?? '');
  }

  /** Whether a stored draft could not be read. It is then kept under another key, or left in its place. */
  get wasUnreadable(): boolean {
    return this.#file.problem !== undefined;
  }

  /** Calls `watcher` now, and after each change. */
  watch(watcher: (level: Level) => void): void {
    this.#watchers.push(watcher);
    watcher(this.level);
  }

  /** Adds a step. Edits in a row that name the same `gesture`, such as a stroke, make one step between them. */
  edit(level: Level, gesture?: unknown): void {
    const text = formatLevel(parseLevel(formatLevel(level)));
    if (text === formatLevel(this.level)) return;
    const continues = gesture !== undefined && gesture === this.#gesture;
    this.#file.change(({ steps, at }) => {
      const kept = steps.slice(0, continues ? at : at + 1);
      // A gesture that is back where it began has left nothing to undo.
      const isBack = kept.at(-1) === text;
      this.#gesture = isBack ? undefined : gesture;
      const next = isBack ? kept : [...kept, text].slice(-MAX_STEPS);
      return { steps: next, at: next.length - 1 };
    });
    this.#show();
  }

  can(way: 'undo' | 'redo'): boolean {
    const { steps, at } = this.#file.data;
    return way === 'undo' ? at > 0 : at < steps.length - 1;
  }

  step(way: 'undo' | 'redo'): void {
    this.#gesture = undefined;
    this.#file.change(({ steps, at }) => ({ steps, at: this.can(way) ? at + (way === 'undo' ? -1 : 1) : at }));
    this.#show();
  }

  /** Takes in what another tab has done. */
  refresh(): void {
    const before = this.#file.data;
    this.#file.refresh();
    if (this.#file.data === before) return;
    this.#gesture = undefined;
    this.#show();
  }

  #show(): void {
    const { level } = this;
    for (const watcher of this.#watchers) watcher(level);
  }
}
