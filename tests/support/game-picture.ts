import type { Page } from 'puppeteer-core';
import { expect } from 'vitest';
import { screenshot } from './screenshot.js';

export function hexAt({ data, width, channels }, x: number, y: number) {
  const at = (y * width + x) * channels;
  return Buffer.from(data.slice(at, at + 3)).toString('hex');
}

/** The first case's game as the composited page shows it, in rows of hex colours. A pixel that is no plain square is `torn`. */
export async function shownGame(page: Page) {
  const { game, gameScale } = await page.$eval('pocket-case', async (element) => {
    await nextFrames(3);
    const { game, gameScale } = element.layout;
    const { x, y } = element.getBoundingClientRect();
    const corner = (css, within) => Math.round(css * devicePixelRatio) + within;
    return { gameScale, game: { ...game, x: corner(x, game.x), y: corner(y, game.y) } };
  });
  const image = await screenshot(page);
  const cell = (column: number, row: number) => {
    const [left, top] = [game.x + column * gameScale, game.y + row * gameScale];
    const colour = hexAt(image, left, top);
    for (let i = 1; i < gameScale ** 2; i++) {
      if (hexAt(image, left + (i % gameScale), top + Math.floor(i / gameScale)) !== colour) return 'torn';
    }
    return colour;
  };
  return grid(game.width / gameScale, game.height / gameScale, cell);
}

export function grid(width: number, height: number, colourAt: (x: number, y: number) => string) {
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => colourAt(x, y)));
}

/** Compares two grids of colours, and names the first pixels that differ. */
export function expectPixels(actual: string[][], wanted: string[][]) {
  expect([actual[0].length, actual.length], 'size').toEqual([wanted[0].length, wanted.length]);
  const wrong = wanted.flatMap((row, y) =>
    row.flatMap((colour, x) => (actual[y][x] === colour ? [] : `${x},${y}: ${actual[y][x]}, not ${colour}`)),
  );
  expect(wrong.slice(0, 5), `${wrong.length} wrong pixels`).toEqual([]);
}

/** The centre of a pixel of the first case's game, in the page's CSS pixels. */
export function gamePoint(page: Page, x: number, y: number): Promise<[number, number]> {
  return page.$eval(
    'pocket-case',
    (element, x, y) => {
      const { game, gameScale } = element.layout;
      const box = element.getBoundingClientRect();
      const css = (start, at) => (start + (at + 0.5) * gameScale) / devicePixelRatio;
      return [box.x + css(game.x, x), box.y + css(game.y, y)];
    },
    x,
    y,
  );
}

/** Leaves the page with one empty case, as `element`, at its top left. */
export function showEmptyCase(page: Page, attributes = {}) {
  return page.evaluate((attributes) => {
    window.element = document.createElement('pocket-case');
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    document.body.replaceChildren(element);
    return element.ready;
  }, attributes);
}
