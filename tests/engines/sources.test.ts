import { afterAll, beforeAll, beforeEach, describe, expect, inject, test, vi } from 'vitest';
import { drawSeldom, SELDOM_GAMES } from '../support/draw-seldom.js';
import { startFirefox } from './firefox.js';
import { startWebKit } from './webkit.js';

describe.each([
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('sources in %s', (_, start) => {
  let engine;
  beforeAll(async () => {
    engine = await start(1);
    await engine.goto(`${inject('origin')}/tests/pages/cases.html`);
    await vi.waitUntil(() => engine.evaluate(() => 'nextFrames' in window), 30_000);
  });
  afterAll(() => engine?.close());
  beforeEach(() =>
    engine.evaluate(() => {
      window.element = document.createElement('pocket-case');
      document.body.replaceChildren(element);
      return element.ready;
    }),
  );

  test.each(SELDOM_GAMES)('a WebGL picture that is not preserved is never lost (%o)', async (game) => {
    const { shown, drawn } = await engine.evaluate(drawSeldom, game);
    expect(shown).toEqual(drawn);
  });

  test('a canvas that the case has met can still become a 2D one', async () => {
    const made = await engine.evaluate(async () => {
      const canvas = element.appendChild(document.createElement('canvas'));
      await nextFrames(3);
      return !!canvas.getContext('2d');
    });
    expect(made).toBe(true);
  });

  test('a PICO-8 export runs, and sees a tap', async () => {
    await engine.evaluate(() => void (element.pico8 = 'cart.js'));
    await expect.poll(() => engine.evaluate(() => frames[0]?.cart?.frames ?? 0)).toBeGreaterThan(0);
    await engine.evaluate(() => void [element.press('b'), element.release('b')]);
    await expect.poll(() => engine.evaluate(() => frames[0].cart.seen.join())).toBe('32');
  });
});
