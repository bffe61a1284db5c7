import type { Page } from 'puppeteer-core';
import { expect, test } from 'vitest';
import { auditPicture } from '../../src/golden/audit.js';
import { centreOf } from '../support/aim.js';
import { resize, useBrowser } from '../support/browser.js';
import { screenshot } from '../support/screenshot.js';

const { open } = useBrowser({ ratio: 2 });

const KEYS = { down: 'ArrowDown', b: 'Backspace' };
const WAYS = {
  keys: (page, button) => page.keyboard.press(KEYS[button]),
  mouse: async (page, button) => page.mouse.click(...(await centreOf(page, button))),
  touch: async (page, button) => page.touchscreen.tap(...(await centreOf(page, button))),
};

async function openSite(width: number, height: number) {
  const page = await open('/src/site/index.html', { width, height, touch: true });
  await page.$eval('pocket-case', (element) => element.ready);
  return page;
}

const canUndo = (page: Page) => page.$eval('pocket-case', (element) => element.scene.enabled('b'));

test.each(Object.keys(WAYS))('Hook is played by %s: a move, then its undo', async (way) => {
  const page = await openSite(390, 664);
  expect(await canUndo(page)).toBe(false);
  await WAYS[way](page, 'down');
  await expect.poll(() => canUndo(page)).toBe(true);
  await WAYS[way](page, 'b');
  await expect.poll(() => canUndo(page)).toBe(false);
});

test('the play page fills the window and stays exact when it turns', async () => {
  const page = await openSite(390, 664);
  for (const [width, height, orientation] of [
    [390, 664, 'portrait'],
    [664, 390, 'landscape'],
  ]) {
    await resize(page, width, height);
    await page.waitForFunction(
      (to) => document.querySelector('pocket-case').layout.orientation === to,
      {},
      orientation,
    );
    const { layout, size } = await page.$eval('pocket-case', (element) => ({
      layout: element.layout,
      size: [element.offsetWidth, element.offsetHeight, document.documentElement.scrollHeight],
    }));
    expect(size).toEqual([width, height, height]);
    expect(auditPicture(await screenshot(page), layout)).toEqual([]);
  }
});
