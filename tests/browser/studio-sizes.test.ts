import axe from 'axe-core';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { layoutCase } from '../../src/layout/index.js';
import { colours, themes } from '../../src/palette/index.js';
import { resize, useBrowser } from '../support/browser.js';

const { open } = useBrowser();
const IPHONE = { width: 1170, height: 2532, pixelRatio: 3, insets: { top: 141, right: 0, bottom: 102, left: 0 } };
let page;

const part = (name) => `[data-part="${name}"]`;
const text = (name) => page.$eval(part(name), (element) => element.textContent);
const size = async () => [Number(await text('width-ruler')), Number(await text('height-ruler'))];
const press = (name) => page.$eval(part(name), (element) => element.click());
const preset = (name) => page.$eval(`::-p-text(${name})`, (element) => element.click());
const motion = (value) => page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value }]);
const frames = () =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

async function type(name, value) {
  await page.$eval(part(name), (field) => (field.focus(), field.select()));
  await page.keyboard.press('Backspace');
  await page.keyboard.type(`${value}\n`);
}

async function centreOf(name) {
  const { x, y, width, height } = await (await page.$(part(name))).boundingBox();
  return [x + width / 2, y + height / 2];
}

/** The colours of the picture inside a rectangle of device pixels. */
const coloursIn = (rect) =>
  page.$eval(
    '.sizes canvas',
    (canvas, { x, y, width, height }) => {
      const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
      context.drawImage(canvas, -x, -y);
      const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
      const hex = (pixel, shift) => ((pixel >> shift) & 255).toString(16).padStart(2, '0');
      return [...new Set(pixels)].map((pixel) => `#${hex(pixel, 0)}${hex(pixel, 8)}${hex(pixel, 16)}`);
    },
    rect,
  );

beforeAll(async () => {
  page = await open(undefined, { width: 1280, height: 1100, touch: true });
  await page.evaluate(() => import('/src/site/shared/site.css').then(() => undefined));
  await page.evaluate(axe.source);
});
beforeEach(async () => {
  await page.evaluate(
    async (look) => {
      const { mountSizes } = await import('/src/site/studio/sizes/index.ts');
      window.unmount?.();
      window.unmount = mountSizes(document.body, () => look);
    },
    { theme: themes[12], palette: colours },
  );
  await page.waitForSelector('.sizes canvas');
});

test('a notched phone has its true layout, overlays and figures, and turns', async () => {
  const layout = layoutCase(IPHONE);
  expect(await page.$eval('.sizes canvas', ({ width, height }) => [width, height])).toEqual([1170, 2532]);
  expect(await text('game-scale')).toBe('×8');
  expect(await text('case-scale')).toBe(`×${layout.caseScale}`);
  expect(await text('safe-size')).toBe('1170 × 2289');
  expect(await text('preview')).toMatch(/^Reduced to \d\d%$/);

  await press('show-hits');
  await press('show-safe');
  const glass = await (await page.$('.sizes canvas')).boundingBox();
  const wanted = [{ x: 0, y: 141, width: 1170, height: 2289 }, ...Object.values(layout.buttons).map(({ hit }) => hit)];
  const marks = await page.$$('.sizes-safe i, .sizes-hits i');
  expect(marks).toHaveLength(8);
  for (const [index, mark] of marks.entries()) {
    const found = await mark.boundingBox();
    for (const [key, value] of Object.entries({ ...found, x: found.x - glass.x, y: found.y - glass.y })) {
      expect(value).toBeCloseTo((wanted[index][key] * glass.height) / 2532, 0);
    }
  }

  await press('rotate');
  expect(await size()).toEqual([844, 390]);
  expect(await text('safe-size')).toBe('2250 × 1107');
  expect(await text('game-scale')).toBe('×8');
});

test('the case is resized by mouse, touch, keys and fields', async () => {
  await preset('Tiny');
  expect(await text('preview')).toBe('Full size');
  let [x, y] = await centreOf('corner');
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y + 20);
  await page.mouse.up();
  expect(await size()).toEqual([300, 200]);

  [x, y] = await centreOf('height-handle');
  await page.touchscreen.touchStart(x, y);
  await page.touchscreen.touchMove(x + 10, y + 50);
  await page.touchscreen.touchEnd();
  await expect.poll(size, { timeout: 20_000 }).toEqual([300, 300]);

  await page.focus(part('corner'));
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowDown');
  expect(await size()).toEqual([290, 310]);

  await type('notch', 80);
  await type('width', 3);
  expect(await size()).toEqual([40, 310]);
  expect(await text('refusal')).toBe('The width takes a number from 40 to 4096.');
  await type('height', '');
  expect(await size()).toEqual([40, 310]);
});

test('the slider builds from the background through pre-game, game and post-game', async () => {
  await preset('Square');
  const { game, buttons } = layoutCase({ width: 480, height: 480 });
  const whole = { game: await coloursIn(game), a: await coloursIn(buttons.a.rect) };
  await page.focus(part('slider'));
  await page.keyboard.press('Home');
  expect(await coloursIn({ x: 0, y: 0, width: 480, height: 480 })).toEqual([colours[themes[12].roles.background]]);
  await page.keyboard.press('ArrowRight');
  expect(await text('step')).toMatch(/^1 of \d+: pre-game, shell/);
  await press('pre-game');
  expect((await coloursIn(game)).length).toBeLessThan(whole.game.length);
  await page.keyboard.press('ArrowRight');
  expect(await text('step')).toMatch(/the game$/);
  expect(await coloursIn(game)).toEqual(whole.game);
  expect(await coloursIn(buttons.a.rect)).not.toEqual(whole.a);
  await press('post-game');
  expect(await coloursIn(buttons.a.rect)).toEqual(whole.a);
});

test('the sweep runs until stopped, and only steps under reduced motion', async () => {
  await preset('Square');
  await press('sweep');
  await expect.poll(size, { timeout: 20_000 }).not.toEqual([480, 480]);
  await press('sweep');
  const stopped = await size();
  await frames();
  expect(await size()).toEqual(stopped);

  await preset('Square');
  await motion('reduce');
  await expect.poll(() => text('sweep'), { timeout: 20_000 }).toBe('Next shape');
  await press('sweep');
  await frames();
  expect(await text('aspect')).toBe('1.33 : 1');
  await motion('no-preference');
});

test('on a small phone nothing overflows, axe finds nothing, and the clean-up leaves nothing', async () => {
  await preset('Square');
  await resize(page, 320, 640);
  await frames();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  const { violations } = await page.evaluate(() => window.axe.run('.sizes', { preload: false }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  await page.evaluate(() => window.unmount());
  expect(await page.$('.sizes, canvas')).toBeNull();
});
