import { beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { expectPixels, gamePoint, grid, showEmptyCase, shownGame } from '../support/game-picture.js';

const { open, takeErrors } = useBrowser();
const pico8 = '/tests/pages/cart.js';

// The page has a strict Content Security Policy.
let page;
beforeAll(async () => {
  page = await open('/tests/pages/cases.html', { width: 320, height: 960 });
});

test('an export is ready with its first frame, and gets taps, keys, the mouse and sound', async () => {
  await showEmptyCase(page, { pico8 });
  const cart = () => page.evaluate(() => frames[0].cart);
  expect((await cart()).frames).toBeGreaterThan(0);
  expectPixels(
    await shownGame(page),
    grid(128, 128, () => '125359'),
  );

  // Several, since a click that lasted one update would still be seen half of the time.
  for (let y = 0; y < 5; y++) {
    await page.mouse.click(...(await gamePoint(page, 100, y)));
    await expect.poll(cart).toMatchObject({ mouse: [100, y] });
  }
  const bits = { ArrowLeft: 1, ArrowRight: 2, ArrowUp: 4, ArrowDown: 8, z: 16, x: 32, p: 64, c: 16, v: 32, Enter: 64 };
  for (const [index, key] of Object.keys(bits).entries()) {
    await page.keyboard.press(key);
    await page.waitForFunction((count) => frames[0].cart.seen.length > count && !frames[0].cart.last, {}, index);
  }
  expect((await cart()).seen).toEqual(Object.values(bits));
  await page.waitForFunction(() => frames[0].cart.samples > 0);
});

test('two run apart, go on when moved, wait off screen and stop when removed', async () => {
  await showEmptyCase(page, { pico8 });
  const seen = await page.evaluate(async () => {
    const second = document.body.appendChild(element.cloneNode());
    await second.ready;
    const carts = [frames[0].cart, frames[1].cart];
    document.body.prepend(second);
    second.press('a');
    while (carts[1].seen.length === 0) await nextFrames(1);
    element.style.marginTop = '2000px';
    await new Promise((resolve) => new IntersectionObserver(resolve).observe(element));
    await nextFrames(2);
    const before = carts.map((cart) => cart.frames);
    while (carts[1].frames < before[1] + 3) await nextFrames(1);
    second.remove();
    await nextFrames(1);
    return { buttons: carts.map((cart) => cart.seen), offScreen: carts[0].frames - before[0], left: frames.length };
  });
  expect(seen).toEqual({ buttons: [[], [16]], offScreen: 0, left: 1 });
});

test('a wrong URL says so on the screen, and a right one then works', async () => {
  await showEmptyCase(page);
  const fail = (url) =>
    page.evaluate(async (url) => {
      element.pico8 = url;
      const { message } = await new Promise((resolve) => element.addEventListener('error', resolve));
      return [message, element.shadowRoot.querySelector('[role=alert]').textContent];
    }, url);
  expect(await fail('nowhere.js')).toEqual(Array(2).fill('The game stopped: nowhere.js could not be loaded.'));
  expect((await fail('engine.ts'))[1]).toContain('engine.ts is not a working PICO-8 export');
  expect(takeErrors()).toEqual([expect.stringContaining('import')]);
  await page.evaluate((url) => void (element.pico8 = url), pico8);
  await page.waitForFunction(() => frames[0].cart?.frames > 0 && !element.shadowRoot.querySelector('[role=alert]'));
});
