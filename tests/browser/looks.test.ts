import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { defaultSkin } from '../../src/layout/skin.js';
import { colours, themes } from '../../src/palette/index.js';
import { useBrowser } from '../support/browser.js';
import { expectPixels, grid, hexAt } from '../support/game-picture.js';
import { ALL_UP, paintCase } from '../support/paint-case.js';
import { expectExactCases, screenshot } from '../support/screenshot.js';
import { testCard } from '../support/test-card.js';

const { open } = useBrowser();
const BOX = { width: 200, height: 320 };
const GREYS = colours.map((_, index) => `#${index.toString(16).repeat(6)}`);

async function openCase() {
  const page = await open('/tests/pages/cases.html', BOX);
  await page.evaluate(() => addCase('height: 100vh'));
  return page;
}

const rowsOf = (image) => grid(image.width, image.height, (x, y) => hexAt(image, x, y));
const rowsIn = (palette, pixels, { width, height }) =>
  grid(width, height, (x, y) => palette[pixels[y * width + x] & 15].slice(1));

async function expectShown(page, palette, swaps = {}) {
  const layout = await page.evaluate(() => nextFrames().then(() => cases[0].layout));
  const parts = layout.parts.map((part) => ({ ...part, sprite: swaps[part.sprite] ?? part.sprite }));
  const painted = paintCase({ ...layout, parts }, BOX, themes[8], ALL_UP, testCard(128, 128, 0));
  expectPixels(rowsOf(await screenshot(page)), rowsIn(palette, painted, BOX));
}

test('a palette recolours case and scene, and a bad one gives the default', async () => {
  const page = await openCase();
  const set = (palette) => page.evaluate((palette) => Object.assign(cases[0], { palette }).palette, palette);
  expect(await set(GREYS.map((hex) => hex.slice(1).toUpperCase()).join(',\n'))).toEqual(GREYS);
  expect(await set(GREYS)).toEqual(GREYS);
  await expectShown(page, GREYS);
  expect(await set(GREYS.slice(1))).toEqual(colours);
  await expectShown(page, colours);
});

test('a scene picks its icons, and is told of one that does not exist', async () => {
  for (const [name, { width, height }] of defaultSkin.sprites)
    if (name.startsWith('icon-')) expect([width, height]).toEqual([7, 7]);
  const page = await openCase();
  await page.evaluate(() => nextFrames().then(() => (cases[0].scene.icons = { a: 'heart', menu: 'pause' })));
  await expectShown(page, colours, { 'icon-circle': 'icon-heart', 'icon-cross': 'icon-pause' });
  const message = await page.evaluate(() => {
    cases[0].scene.icons.a = 'teapot';
    return new Promise((resolve) => cases[0].addEventListener('error', (event) => resolve(event.message)));
  });
  expect(message).toMatch(/"teapot" is not an icon; the icons are .*star/);
});

test('a screenshot is the case as shown, or the game alone, and leaves the page as it was', async () => {
  const page = await openCase();
  const take = async (options) => {
    const bytes = await page.evaluate(
      async (options) => [...new Uint8Array(await (await cases[0].screenshot(options)).arrayBuffer())],
      options,
    );
    return rowsOf(decode(Uint8Array.from(bytes)));
  };
  expectPixels(await take(undefined), rowsOf(await screenshot(page)));
  expectPixels(await take({ case: false }), rowsIn(colours, testCard(128, 128, 0), { width: 128, height: 128 }));
  await expectExactCases(page);
  await page.evaluate(() => cases[0].remove());
  await expect(take({})).rejects.toThrow('not on a page');
});
