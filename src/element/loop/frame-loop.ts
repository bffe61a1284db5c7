const UPDATE_MS = 1000 / 60;
/** A longer gap between frames is a pause, such as a hidden tab, and is not made up for. */
const PAUSE_MS = 250;
/** The most updates in one frame. On a device that is too slow for that, the game slows down. */
const MOST_UPDATES = 5;
/** How far, in updates, a frame's time may be off and still count as on time. */
const JITTER = 0.25;

/** Turns the times of a display's frames into 60 updates a second. */
export class FixedClock {
  #last = -Infinity;
  /** Updates owed; below zero when slightly ahead. */
  #owed = 0;

  /** The number of updates to run for the frame at `now`, in milliseconds. */
  updatesDue(now: number): number {
    const gap = now - this.#last;
    this.#last = now;
    if (gap > PAUSE_MS || gap < 0) {
      this.#owed = 0;
      return 1;
    }
    const elapsed = gap / UPDATE_MS;
    this.#owed += elapsed;
    // Near 60 Hz, keep to one update a frame until a whole one has been gained or lost, so that jitter cannot stutter.
    const inStep = Math.abs(elapsed - 1) < JITTER && Math.abs(this.#owed - 1) < 1;
    const due = inStep ? 1 : Math.max(0, Math.floor(this.#owed + JITTER));
    this.#owed -= due;
    return Math.min(due, MOST_UPDATES);
  }
}

/**
 * Above 60 Hz, some frames have no update, and a press would wait through them. This runs the next update early for it.
 * That update is then left out, so the game is never more than one ahead, and keeps its speed.
 */
export class EarlyUpdate {
  #isAhead = false;

  /** The number of updates to run in a frame for which the clock gives `due`. */
  updatesToRun(due: number, pressWaits: boolean): number {
    if (this.#isAhead && due === 0) return 0;
    const left = due - Number(this.#isAhead);
    this.#isAhead = left === 0 && pressWaits;
    return this.#isAhead ? 1 : left;
  }
}

/** A case, as the loop sees it. */
export interface Ticker {
  /** Called once a frame with the number of updates that are due, which may be none. */
  tick(updates: number, hasPads: boolean): void;
  /** When the player last turned to it. Gamepads have no focus of their own, so they serve the latest. */
  readonly chosenAt: number;
}

/** One window's frame loop, which runs only while it has a ticker. */
class FrameLoop {
  readonly #realm: Window;
  readonly #tickers = new Set<Ticker>();
  #clock = new FixedClock();
  #request: number | undefined;

  constructor(realm: Window) {
    this.#realm = realm;
  }

  add(ticker: Ticker): void {
    this.#tickers.add(ticker);
    this.#request ??= this.#realm.requestAnimationFrame(this.#runFrame);
  }

  remove(ticker: Ticker): void {
    this.#tickers.delete(ticker);
    if (this.#tickers.size > 0 || this.#request === undefined) return;
    this.#realm.cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#clock = new FixedClock();
  }

  readonly #runFrame = (now: number): void => {
    this.#request = this.#realm.requestAnimationFrame(this.#runFrame);
    const updates = this.#clock.updatesDue(now);
    const joined = [...this.#tickers];
    const chosen = joined.reduce((one, other) => (other.chosenAt > one.chosenAt ? other : one));
    // One case's game may remove another case.
    for (const ticker of joined) if (this.#tickers.has(ticker)) ticker.tick(updates, ticker === chosen);
  };
}

const loops = new WeakMap<Document, FrameLoop>();

/** Joins a window's one frame loop. Returns a function that leaves it. */
export function joinLoop(realm: Window, ticker: Ticker): () => void {
  const loop = loops.get(realm.document) ?? new FrameLoop(realm);
  loops.set(realm.document, loop);
  loop.add(ticker);
  return () => {
    loop.remove(ticker);
  };
}
