import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const { open, takeErrors } = useBrowser({ ratio: 1.5 });

test('the pixel ratio is real, not emulated', async () => {
  const page = await open(undefined, { width: 400, height: 300 });
  const width = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const observer = new ResizeObserver(([entry]) => resolve(entry.devicePixelContentBoxSize[0].inlineSize));
        observer.observe(document.body);
      }),
  );
  expect(width).toBe(600);
});

test('a page has WebGL2 and can import source files', async () => {
  const page = await open();
  const found = await page.evaluate(async () => ({
    webgl2: document.createElement('canvas').getContext('webgl2') !== null,
    name: (await import('/package.json?import')).name,
  }));
  expect(found).toEqual({ webgl2: true, name: 'pocketcase' });
});

test('uncaught errors are collected', async () => {
  const page = await open();
  await page.addScriptTag({ content: 'throw new Error("snagged")' });
  await expect.poll(takeErrors).toEqual([expect.stringContaining('snagged')]);
});
