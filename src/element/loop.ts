import { FixedClock } from './clock.js';

export interface Ticker {
  /** Called once a frame with the number of updates that are due, which may be none. */
  tick(steps: number, hasPads: boolean): void;
  /** When the player last turned to it. Gamepads have no focus of their own, so they serve the latest. */
  chosenAt: number;
}

let tickers: readonly Ticker[] = [];
let clock = new FixedClock();
let request: number | undefined;

const laterChosen = (one: Ticker, other: Ticker): Ticker => (other.chosenAt > one.chosenAt ? other : one);

function frame(now: number): void {
  request = requestAnimationFrame(frame);
  const steps = clock.steps(now);
  const joined = tickers;
  const chosen = joined.reduce(laterChosen);
  // By index, since an iterator would be garbage.
  for (let index = 0; index < joined.length; index++) {
    const ticker = joined[index] as Ticker;
    if (joined === tickers || tickers.includes(ticker)) ticker.tick(steps, ticker === chosen);
  }
}

/** Joins the page's one frame loop, which runs only while it has a ticker. Returns the way to leave it. */
export function joinLoop(ticker: Ticker): () => void {
  tickers = [...tickers, ticker];
  request ??= requestAnimationFrame(frame);
  return () => {
    tickers = tickers.filter((other) => other !== ticker);
    if (tickers.length > 0 || request === undefined) return;
    cancelAnimationFrame(request);
    request = undefined;
    clock = new FixedClock();
  };
}
