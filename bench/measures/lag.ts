import type { Page } from 'puppeteer-core';
import type { PocketCase } from '../../src/element/index.js';
import { decodePng } from '../../src/golden/image.js';
import { STAND_IN } from '../cart.js';
import { contender, type Rig, type Row } from '../rig.js';

/** Runs one frame of a display with this rate. From the first call on, frames come only from here. */
declare function step(hertz: number): Promise<void>;

const RATES = [60, 90, 120, 144];
/** Presses at each rate, by a key and by the case's button in turn. They fall in every phase of the updates. */
const PRESSES = 12;
/** Enough frames at any of the rates for a release to be over. It is prime, so that each press has a new phase. */
const FRAMES_BETWEEN = 23;
const MOST_FRAMES = 10;
const WINDOW = '300x480@1';

/** Each source's game turns white while A is down, and this key is its A. */
const SOURCES = {
  'the bare page': { name: 'bare/answering/200', key: 'Space' },
  'a scene': { name: 'pocketcase/answering', key: 'Space' },
  'a child canvas': { name: 'pocketcase/canvas/answering', key: 'Space' },
  'a cart': { name: contender('pocketcase/cart', `${STAND_IN.script}?answering`), key: 'KeyZ' },
  'a src game': { name: contender('pocketcase/src', '/?bare/answering'), key: 'Space' },
} as const;

interface Display {
  now: number;
  frame: number;
  /** Whether frames come only from `step`. */
  held: boolean;
}

/**
 * No display here runs above 60 Hz, so this plays one. It holds back the frame callbacks of the page and its frames, and
 * runs them in a real frame, in the browser's order, with that display's times.
 */
function playDisplay(): void {
  // A frame keeps its first, empty page's window for the next page.
  if ('step' in window) return;
  const real = requestAnimationFrame.bind(window);
  const display = ((top as { display?: Display }).display ??= { now: 0, frame: 0, held: false });
  const waiting = new Set<number>();
  let requests = 0;
  window.requestAnimationFrame = (callback): number => {
    const [id, askedIn] = [++requests, display.frame];
    const attempt = (now: number): void => {
      if (!display.held) display.now = now;
      if (display.held && display.frame === askedIn) real(attempt);
      else if (waiting.delete(id)) callback(display.now);
    };
    waiting.add(id);
    real(attempt);
    return id;
  };
  window.cancelAnimationFrame = (id): void => void waiting.delete(id);
  const run: typeof step = async (hertz) => {
    Object.assign(display, { held: true, frame: display.frame + 1, now: display.now + 1000 / hertz });
    await new Promise(real);
    await new Promise((ended) => setTimeout(ended));
  };
  Reflect.set(window, 'step', run);
}

/** The middles of the game and of the A button, in CSS pixels. A bare page has no button. It runs in the page. */
function findPlaces(): { game: { x: number; y: number }; button?: { x: number; y: number } } {
  const layout = document.querySelector<PocketCase>('pocket-case')?.layout;
  const middle = ({ x = 0, y = 0, width = 0, height = 0 } = {}): { x: number; y: number } => ({
    x: x + (width >> 1),
    y: y + (height >> 1),
  });
  if (!layout) return { game: middle({ width: innerWidth, height: innerHeight }) };
  return { game: middle(layout.game), button: middle(layout.buttons.a?.rect) };
}

/** For each rate, how many frames each press took to change the screen. */
async function framesToPixel(page: Page, key: 'Space' | 'KeyZ'): Promise<number[][]> {
  const { game, button } = await page.evaluate(findPlaces);
  const isLit = async (): Promise<boolean> => {
    const png = await page.screenshot({ captureBeyondViewport: false, optimizeForSpeed: true });
    const { data, width } = decodePng(png);
    return data[(game.y * width + game.x) * 3] === 255;
  };
  const run = (hertz: number, frames: number): Promise<void> =>
    page.evaluate(
      async (hertz, frames) => {
        for (let frame = 0; frame < frames; frame++) await step(hertz);
      },
      hertz,
      frames,
    );
  if (button) await page.mouse.move(button.x, button.y);

  const results: number[][] = [];
  for (const hertz of RATES) {
    const counts: number[] = [];
    for (let press = 0; press < PRESSES; press++) {
      const act = (way: 'down' | 'up'): Promise<void> =>
        button && press >= PRESSES / 2 ? page.mouse[way]() : page.keyboard[way](key);
      await run(hertz, FRAMES_BETWEEN - (counts.at(-1) ?? 0));
      if (await isLit()) throw new Error('The game shows a press that is over.');
      await act('down');
      let frames = 0;
      do await run(hertz, 1);
      while (++frames < MOST_FRAMES && !(await isLit()));
      counts.push(frames);
      await act('up');
    }
    results.push(counts);
  }
  return results;
}

export async function lag(rig: Rig): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [source, { name, key }] of Object.entries(SOURCES)) {
    const counts = await rig.with(name, WINDOW, (page) => framesToPixel(page, key), { prepare: playDisplay });
    const worst = counts.map((each) => Math.max(...each));
    rows.push({
      what: `Frames from a press to the pixel: ${source}`,
      measured: `at most ${worst.join(', ')} at ${RATES.join(', ')} Hz`,
      target: '1',
      met: worst.every((frames) => frames === 1),
    });
  }
  return rows;
}
