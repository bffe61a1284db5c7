/** Durations are whole updates, so that everything replays exactly. */
export function wholeTicks(name: string, ticks: number, least = 0): number {
  if (!(ticks >= 0 && ticks < Infinity))
    throw new RangeError(`${name} must be a number of ticks from 0 up, not ${ticks}`);
  return Math.max(least, Math.round(ticks));
}

/** Something that runs over several updates. */
export interface Running {
  /** Whether it has ended or been cancelled. */
  readonly done: boolean;
  /** For its owner to call, once an update. */
  advance(): void;
  /** Ends it early. */
  cancel(): void;
}

/** Advances things until they are done. They may start or cancel others as they run. */
export class Runner<Item extends Running> {
  protected items: Item[] = [];

  /** Advances everything by one tick. */
  update(): void {
    // The list is copied, so that what starts during this update first moves in the next.
    for (const item of [...this.items]) if (!item.done) item.advance();
    this.items = this.items.filter((item) => !item.done);
  }

  /** Cancels everything that is running. */
  cancelAll(): void {
    for (const item of this.items) item.cancel();
  }
}

/** An action that is waiting for its tick. `Timers` makes one. */
export class Timer implements Running {
  #left: number;
  readonly #interval: number | undefined;
  readonly #action: () => void;

  /** Use `Timers.after` or `Timers.every` instead, which also run the timer. */
  constructor(ticks: number, repeats: boolean, action: () => void) {
    this.#left = wholeTicks('A timer', ticks, 1);
    this.#interval = repeats ? this.#left : undefined;
    this.#action = action;
  }

  /** Ticks until it next fires; 0 once it is done. */
  get left(): number {
    return this.#left;
  }

  /** Whether it has fired for the last time, or has been cancelled. */
  get done(): boolean {
    return this.#left === 0;
  }

  /** Counts one tick. `Timers.update` calls this. */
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

  /** Stops it without firing. */
  cancel(): void {
    this.#left = 0;
  }
}

/** Runs actions after a number of ticks. Call `update` once a tick. */
export class Timers extends Runner<Timer> {
  /** Runs an action once, after at least one tick. */
  after(ticks: number, action: () => void): Timer {
    return this.#add(new Timer(ticks, false, action));
  }

  /** Runs an action at this interval until it is cancelled. */
  every(ticks: number, action: () => void): Timer {
    return this.#add(new Timer(ticks, true, action));
  }

  #add(timer: Timer): Timer {
    this.items.push(timer);
    return timer;
  }
}
