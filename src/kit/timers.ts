import { Runner, wholeTicks, type Running } from './ticks.js';

export class Timer implements Running {
  #left: number;
  readonly #interval: number | undefined;
  readonly #action: () => void;

  constructor(ticks: number, repeats: boolean, action: () => void) {
    this.#left = wholeTicks('A timer', ticks, 1);
    this.#interval = repeats ? this.#left : undefined;
    this.#action = action;
  }

  /** Ticks until it next fires; 0 once it is done. */
  get left(): number {
    return this.#left;
  }

  get done(): boolean {
    return this.#left === 0;
  }

  advance(): void {
    if (this.#left > 1) this.#left--;
    else this.fire();
  }

  /** Fires now instead of when it is due. A repeating timer starts its interval again. */
  fire(): void {
    if (this.done) return;
    this.#left = this.#interval ?? 0;
    this.#action();
  }

  cancel(): void {
    this.#left = 0;
  }
}

export class Timers extends Runner<Timer> {
  after(ticks: number, action: () => void): Timer {
    return this.#add(new Timer(ticks, false, action));
  }

  every(ticks: number, action: () => void): Timer {
    return this.#add(new Timer(ticks, true, action));
  }

  #add(timer: Timer): Timer {
    this.items.push(timer);
    return timer;
  }
}
