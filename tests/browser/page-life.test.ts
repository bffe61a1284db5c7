import { expect, test } from 'vitest';
import { resize, useBrowser } from '../support/browser.js';
import { openCase } from '../support/open-case.js';
import { expectExactCases } from '../support/screenshot.js';

const { open } = useBrowser();

const countCalls = (page) =>
  page.evaluateOnNewDocument(() => {
    window.calls = { frames: 0, contexts: 0 };
    const request = (window.realFrame = requestAnimationFrame.bind(window));
    window.requestAnimationFrame = (callback) => request((now) => (calls.frames++, callback(now)));
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      if (kind === 'webgl2') calls.contexts++;
      return getContext.call(this, kind, options);
    };
  });

test('a case that is off screen gets no frame callback, and goes on when scrolled to', async () => {
  const { page, seen } = await openCase(open, { css: 'margin-top: 2000px', prepare: countCalls });
  const idle = () =>
    page.evaluate(async () => {
      const skip = async () => {
        for (let frame = 0; frame < 5; frame++) await new Promise(realFrame);
      };
      await skip();
      const before = calls.frames;
      await skip();
      return calls.frames === before;
    });
  expect(await idle()).toBe(true);
  expect(await page.evaluate(() => cases[0].scene.updates)).toBe(0);
  await page.evaluate(() => cases[0].scrollIntoView());
  await seen();
  expect(await idle()).toBe(false);
  await page.evaluate(() => scrollTo(0, 0));
  expect(await idle()).toBe(true);
});

test('a second holds 60 updates at 144 Hz, and a long absence is not made up for', async () => {
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => {
      window.requestAnimationFrame = (callback) => ((window.pending = callback), 1);
    });
  const { page } = await openCase(open, { prepare });
  const counts = await page.evaluate(() => {
    const { scene } = cases[0];
    const during = (times) => ((scene.updates = 0), times.forEach((time) => pending(time)), scene.updates);
    return [during([0]), during(Array.from({ length: 144 }, (_, i) => ((i + 1) * 1000) / 144)), during([60_000])];
  });
  expect(counts).toEqual([1, 60, 1]);
});

test('500 mounts leave no context, listener, node or memory behind', async () => {
  const page = await open('/tests/pages/cases.html', { prepare: countCalls });
  const session = await page.createCDPSession();
  const churn = async (batches) => {
    await page.evaluate(async (batches) => {
      while (batches-- > 0) {
        await Promise.all(Array.from({ length: 25 }, () => addCase('width: 60px; height: 60px; float: left')));
        for (const element of cases.splice(0)) element.remove();
      }
      // Created and removed at once, as React's strict mode does.
      document.body.appendChild(document.createElement('pocket-case')).remove();
      await nextFrames();
    }, batches);
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    return page.metrics();
  };
  const before = await churn(2);
  const after = await churn(20);
  expect(await page.evaluate(() => calls.contexts)).toBe(1);
  expect(after.JSEventListeners).toBeLessThanOrEqual(before.JSEventListeners);
  expect(after.Nodes).toBeLessThanOrEqual(before.Nodes);
  // One leaked case holds a 16 kB screen and more, so 500 would hold over 8 MB.
  expect(after.JSHeapUsedSize - before.JSHeapUsedSize).toBeLessThan(1e6);
});

test('thirty cases all draw, exactly', async () => {
  const page = await open('/tests/pages/cases.html', { width: 1340, height: 740 });
  const css = 'width: 210px; height: 136px; margin: 5px; float: left';
  await page.evaluate((css) => Promise.all(Array.from({ length: 30 }, (_, i) => addCase(css, { theme: i % 16 }))), css);
  await expectExactCases(page);
});

test('properties set before the tag is defined are honoured', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    const element = document.body.appendChild(document.createElement('pocket-case'));
    let width;
    Object.assign(element, { theme: 'blue', screen: '64x64', scene: { draw: (screen) => (width = screen.width) } });
    await import('/src/element/index.ts');
    await element.ready;
    return [element.getAttribute('theme'), element.theme, width];
  });
  expect(result).toEqual(['blue', 12, 64]);
});

test('a new pixel ratio brings a new layout', async () => {
  const { page } = await openCase(open);
  await page.setViewport({ ...page.viewport(), deviceScaleFactor: 3 });
  await expect.poll(() => page.evaluate(() => cases[0].layout.game.width)).toBe(6 * 128);
});

test('controls keep out of the safe-area insets, but only where the case reaches under them', async () => {
  const { page } = await openCase(open, { css: 'margin: 0; width: 100vw; height: 100vh', width: 844, height: 390 });
  const leftEdge = () => page.evaluate(async () => (await nextFrames(), cases[0].layout.buttons.left.hit.x));
  const centre = () => page.evaluate(() => cases[0].layout.game.x + cases[0].layout.game.width / 2);
  const session = await page.createCDPSession();
  await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: 120 } });
  await expect.poll(leftEdge).toBeGreaterThanOrEqual(120);
  expect(await centre()).toBe((120 + 844) / 2);
  await page.evaluate(() => Object.assign(cases[0].style, { marginLeft: '144px', width: '700px' }));
  await expect.poll(centre).toBe(350);
  await page.evaluate(() => cases[0].style.setProperty('--pocket-case-insets', '0 100px 0 0'));
  await expect.poll(centre).toBe(300);
});

test.each([true, false])('full screen comes and goes on request (the browser has it: %s)', async (native) => {
  const { page } = await openCase(open);
  await resize(page, 700, 600);
  if (!native) await page.evaluate(() => delete Element.prototype.requestFullscreen);
  const toggle = () =>
    page.evaluate(async () => {
      await cases[0].toggleFullscreen();
      await nextFrames();
      return [cases[0].offsetWidth === innerWidth, document.fullscreenElement === cases[0]];
    });
  expect(await toggle()).toEqual([true, native]);
  expect(await toggle()).toEqual([false, false]);
});
