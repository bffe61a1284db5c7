import type { Level, Solution } from '../../../hook/index.js';

/** What is known of a level so far. */
export interface Verdict {
  solution: Solution;
  /** What `level check` finds wrong with a level that can be won. It is absent while the check runs. */
  problems?: string[];
}

export type Judgement = Verdict | 'no goal' | 'thinking' | 'failed';

/** A stroke changes the board many times a second, and a worker for each change would only be thrown away. */
const PAUSE_MS = 120;

/** Asks the solver about the latest level, in a worker. An answer about an earlier level is never passed on. */
export class Judge {
  readonly #heard: (judgement: Judgement) => void;
  #worker: Worker | undefined;
  #isBusy = false;
  #pause: number | undefined;
  #puzzle: string | undefined;

  constructor(heard: (judgement: Judgement) => void) {
    this.#heard = heard;
  }

  consider(level: Level): void {
    const puzzle = JSON.stringify([level.rows, level.line, level.goal]);
    if (puzzle === this.#puzzle) return;
    this.#puzzle = puzzle;
    clearTimeout(this.#pause);
    if (this.#isBusy) this.stop();
    if (Object.keys(level.goal).length === 0) {
      this.#heard('no goal');
      return;
    }
    this.#heard('thinking');
    this.#pause = window.setTimeout(() => {
      this.#isBusy = true;
      (this.#worker ??= this.#startWorker()).postMessage(level);
    }, PAUSE_MS);
  }

  stop(): void {
    clearTimeout(this.#pause);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }

  #startWorker(): Worker {
    const worker = new Worker(new URL('./judge.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Verdict>): void => {
      // A message may already have been on its way when its worker was stopped.
      if (worker !== this.#worker) return;
      this.#isBusy = !data.problems;
      this.#heard(data);
    };
    worker.onerror = (): void => {
      if (worker !== this.#worker) return;
      this.stop();
      this.#heard('failed');
    };
    return worker;
  }
}
