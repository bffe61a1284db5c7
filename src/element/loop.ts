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

function frame(now: number): void {
  request = requestAnimationFrame(frame);
  const steps = clock.steps(now);
  let chosen: Ticker | undefined;
  for (const ticker of tickers) if (!chosen || ticker.chosenAt > chosen.chosenAt) chosen = ticker;
  for (const ticker of tickers) if (tickers.includes(ticker)) ticker.tick(steps, ticker === chosen);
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
