import { decode } from 'fast-png';
import type { Page } from 'puppeteer-core';
import { expect } from 'vitest';
import { auditPicture } from '../../src/golden/audit.js';
import { layoutCase } from '../../src/layout/index.js';
import { colours, themes } from '../../src/palette/index.js';
import { ALL_UP, paintCase } from './paint-case.js';
import { testCard } from './test-card.js';

/** The background of tests/pages/cases.html. */
const PAGE_COLOUR = 0x123456;
const PALETTE = colours.map((hex) => parseInt(hex.slice(1), 16));

/** The page as the browser has composited it. */
export async function screenshot(page: Page) {
  return decode(await page.screenshot({ captureBeyondViewport: false, optimizeForSpeed: true }));
}

function colourAt({ data, channels }, index: number) {
  const at = index * channels;
  return (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
}

/** Cuts out all that is not the page's background within `near`, so that the element's own measure is not trusted. */
function cutOut(image, near) {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  for (let y = Math.max(0, near.top); y < Math.min(image.height, near.bottom); y++) {
    for (let x = Math.max(0, near.left); x < Math.min(image.width, near.right); x++) {
      if (colourAt(image, y * image.width + x) === PAGE_COLOUR) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  expect(right, 'the case shows').toBeGreaterThan(0);
  const { channels } = image;
  const [width, height] = [right - left, bottom - top];
  const data = new Uint8Array(width * height * channels);
  for (let y = 0; y < height; y++) {
    const start = ((top + y) * image.width + left) * channels;
    data.set(image.data.subarray(start, start + width * channels), y * width * channels);
  }
  return { width, height, channels, data };
}

/**
 * Checks one screenshot of tests/pages/cases.html: each case keeps the three promises about the picture, and equals
 * the CPU painter's picture in every pixel. `looks` are those of the first case. Returns the cases' pictures.
 */
export async function expectExactCases(page: Page, looks = {}) {
  const states = await page.evaluate(async () => {
    await nextFrames();
    return cases.map((element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      const edge = (css, margin) => Math.round(css * devicePixelRatio) + margin;
      return {
        near: { left: edge(left, -3), top: edge(top, -3), right: edge(right, 3), bottom: edge(bottom, 3) },
        pixelRatio: devicePixelRatio,
        layout: element.layout,
        theme: element.theme,
        screen: element.screen.split('x').map(Number),
        phase: element.scene.phase,
        marks: element.scene.marks,
      };
    });
  });
  const whole = await screenshot(page);
  return states.map(({ near, pixelRatio, layout, theme, screen: [width, height], phase, marks }, index) => {
    const image = cutOut(whole, near);
    const box = { width: image.width, height: image.height };
    const label = `case ${index}, ${box.width} × ${box.height}`;
    expect(layout, label).toEqual(layoutCase({ ...box, pixelRatio, screen: { width, height } }));
    expect(auditPicture(image, layout), label).toEqual([]);

    const game = testCard(width, height, phase).map((byte) => byte & 15);
    for (const [at, colour] of marks) game[at] = colour;
    const painted = paintCase(layout, box, themes[theme], { ...ALL_UP, ...(index === 0 && looks) }, game);
    const wrong = painted.findIndex((colour, at) => PALETTE[colour] !== colourAt(image, at));
    expect(wrong < 0 ? 'none' : [wrong % box.width, Math.floor(wrong / box.width)], `${label}: wrong pixel`).toBe(
      'none',
    );
    return { image, layout };
  });
}

/** Widens a picture by one pixel, as a browser does to a canvas of the wrong size, and crops it back. */
export function stretchedByOnePixel(image, axis: 'x' | 'y') {
  const { width, height } = image;
  const channels = image.data.length / (width * height);
  const from = (at: number, length: number) => Math.floor(((at + 0.5) * length) / (length + 1));
  const data = image.data.map((_, at: number) => {
    const pixel = Math.floor(at / channels);
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    const source = axis === 'x' ? y * width + from(x, width) : from(y, height) * width + x;
    return image.data[source * channels + (at % channels)];
  });
  return { width, height, data };
}
