import { FixedClock } from './clock.js';

/** Called once a frame with the number of updates that are due, which may be none. */
export type Ticker = (steps: number) => void;

const tickers = new Set<Ticker>();
let clock = new FixedClock();
let request: number | undefined;

function frame(now: number): void {
  request = requestAnimationFrame(frame);
  const steps = clock.steps(now);
  for (const ticker of tickers) ticker(steps);
}

/** Joins the page's one frame loop, which runs only while it has a ticker. Returns the way to leave it. */
export function joinLoop(ticker: Ticker): () => void {
  tickers.add(ticker);
  request ??= requestAnimationFrame(frame);
  return () => {
    tickers.delete(ticker);
    if (tickers.size > 0 || request === undefined) return;
    cancelAnimationFrame(request);
    request = undefined;
    clock = new FixedClock();
  };
}
