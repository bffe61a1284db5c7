import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { openCase } from '../support/open-case.js';
import { expectExactCases } from '../support/screenshot.js';

const { open } = useBrowser();

test('screen readers find seven named buttons, know which are greyed out, and can press them', async () => {
  const { page, seen } = await openCase(open);
  await page.evaluate(async () => {
    cases[0].scene.greyed = ['b'];
    cases[0].scene.host.label({ a: 'Reel' });
    await nextUpdates();
  });
  const flat = (node) => [node, ...(node.children ?? []).flatMap(flat)];
  const buttons = flat(await page.accessibility.snapshot()).filter(({ role }) => role === 'button');
  expect(buttons.map(({ name, disabled }) => name + (disabled ? ' off' : ''))).toEqual([
    'Up',
    'Down',
    'Left',
    'Right',
    'Reel',
    'B off',
    'Menu',
  ]);
  await page.$$eval('pocket-case >>> button', (all) => all.slice(4).forEach((button) => button.click()));
  expect(await seen(3)).toEqual({ held: [], pressed: ['a', 'menu'] });
});

test('announcements reach the live region as text', async () => {
  const { page } = await openCase(open);
  await page.evaluate(() => cases[0].scene.host.announce('<b>Landed</b>'));
  expect(await page.$eval('pocket-case >>> [aria-live]', (region) => region.textContent)).toBe('<b>Landed</b>');
});

test('Tab stops once at the case and marks it, and a click does not', async () => {
  const { page } = await openCase(open);
  const inside = () => page.screenshot({ clip: { x: 10, y: 10, width: 360, height: 20 }, encoding: 'base64' });
  const plain = await inside();
  await page.keyboard.press('Tab');
  expect(await inside()).not.toBe(plain);
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('input');
  await page.mouse.click(190, 150);
  expect(await inside()).toBe(plain);
});

test('axe-core finds nothing, in a running case or a stopped one', async () => {
  const { page } = await openCase(open, { css: 'height: 250px' });
  await page.evaluate(async () => {
    await addCase('height: 250px');
    cases[1].scene = { draw: () => undefined.pixels };
    await nextFrames();
  });
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => window.axe.run('pocket-case'));
  expect(violations).toEqual([]);
  expect(passes.map(({ id }) => id)).toContain('button-name');
});

test('a scene learns of reduced motion as it changes', async () => {
  const { page } = await openCase(open);
  const reduced = () => page.evaluate(() => cases[0].scene.host.reducedMotion);
  expect(await reduced()).toBe(false);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await expect.poll(reduced).toBe(true);
});

test('sound that the system stopped comes back on the next gesture', async () => {
  const { page } = await openCase(open);
  await page.mouse.click(190, 150);
  await page.evaluate(() => cases[0].scene.host.audio().suspend());
  await page.keyboard.press('KeyQ');
  await expect.poll(() => page.evaluate(() => cases[0].scene.host.audio().state)).toBe('running');
});

test.each(['works', 'is forbidden', 'is full'])('a scene keeps its values when storage %s', async (how) => {
  const { page } = await openCase(open);
  const result = await page.evaluate((how) => {
    if (how === 'is forbidden') Object.defineProperty(window, 'localStorage', { get: () => undefined.denied });
    for (let size = how === 'is full' ? 1 << 22 : 0, key = 0; size > 0; key++) {
      try {
        localStorage.setItem(key, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
    const { storage } = cases[0].scene.host;
    const saved = storage.set('high-score', '1234567890');
    const said = cases[0].shadowRoot.querySelector('[aria-live]').textContent.includes('not being saved');
    return { saved, value: storage.get('high-score'), persistent: storage.persistent, said };
  }, how);
  const works = how === 'works';
  expect(result).toEqual({ saved: works, value: '1234567890', persistent: works, said: !works });
});

test('nothing shown depends on reading a canvas back', async () => {
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => {
      delete CanvasRenderingContext2D.prototype.getImageData;
      delete WebGL2RenderingContext.prototype.readPixels;
      delete HTMLCanvasElement.prototype.toDataURL;
      delete HTMLCanvasElement.prototype.toBlob;
    });
  const { page } = await openCase(open, { css: 'height: 250px', prepare });
  await page.evaluate(() => addCase('width: 360px; height: 250px; margin: 10px'));
  await expectExactCases(page);
});
