import { afterAll, beforeAll, beforeEach, describe, expect, inject, test, vi } from 'vitest';
import { BUTTONS } from '../../src/layout/types.js';
import { centreOf } from '../support/aim.js';
import { expectEvenMasks } from '../support/effects.js';
import { expectPattern, KEY_LOGGER, PIXEL_GAMES, showPage } from '../support/game-pages.js';
import { halfwayBoxes } from '../support/halfway-boxes.js';
import { expectExactCases } from '../support/screenshot.js';
import { capture, findColour } from './screen.js';
import { startFirefox, startWebKit } from './windows.js';

const PAGE_COLOUR = 0x123456;
const place = (left, top, width, height) =>
  `position: absolute; left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px;`;
/** The screen shows a frame some time after the page has drawn it. */
const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 100 });

describe.each([
  ['Firefox', 1, startFirefox],
  ['Firefox', 1.5, startFirefox],
  ['WebKit', 1, startWebKit],
  ['WebKit', 3, startWebKit],
])('%s at pixel ratio %s', (name, ratio, start) => {
  let engine, viewport;
  const stacked = name === 'Firefox' ? 'stacked ' : '';
  // As much of a Puppeteer page as the shared checks use.
  const page = {
    evaluate: (callback, ...values) => engine.evaluate(callback, ...values),
    $eval: (selector, callback, value) =>
      engine.evaluate(
        new Function('selector', 'value', `return (${callback})(document.querySelector(selector), value)`),
        selector,
        value,
      ),
    screenshot: () => capture(engine.screen, viewport),
  };
  const expectExact = (looks = {}) => eventually(() => expectExactCases(page, looks));
  const displays = () => page.evaluate(() => cases.map(displayOf));
  const seen = () =>
    page.evaluate(async () => {
      await nextUpdates();
      return { held: cases[0].scene.held, pressed: cases[0].scene.pressed.splice(0) };
    });

  beforeAll(async () => {
    engine = await start(ratio);
    await engine.goto(`${inject('origin')}/tests/pages/cases.html`);
    await eventually(async () => {
      const [pixelRatio, width, height] = await page.evaluate(() => [devicePixelRatio, innerWidth, innerHeight]);
      expect(pixelRatio).toBe(ratio);
      viewport = findColour(engine.screen, PAGE_COLOUR);
      expect(Math.hypot(viewport.width / ratio - width, viewport.height / ratio - height)).toBeLessThan(2);
    });
  });
  afterAll(() => engine?.close());
  beforeEach(() =>
    page.evaluate(async () => {
      cases.length = 0;
      document.body.replaceChildren();
      await nextFrames();
    }),
  );

  test("the grid and scanlines are even, over a scene and over a game's page", async () => {
    const [effect, css] = ['lcd scanlines ghost', place(10.3, 7.7, 300.4, 480.6)];
    await page.evaluate((css, effect) => addCase(css, { effect, screen: '64x48' }), css, effect);
    await eventually(() => expectEvenMasks(page));
    await showPage(page, Object.values(PIXEL_GAMES)[0][0], { effect }, css);
    await eventually(() => expectEvenMasks(page));
  });

  test('a full-window case is exact on both displays', async () => {
    await page.evaluate(() => addCase('height: 100dvh'));
    await expectExact();
    expect(await displays()).toEqual([name === 'WebKit' ? 'stacked copied' : 'stacked direct']);
    // A second case, out of sight, takes the first off the WebGL canvas.
    await page.evaluate(() => {
      addCase('position: fixed; left: -99px; width: 50px; height: 50px');
      cases.pop();
      cases[0].theme = 'green';
    });
    await expectExact();
    expect(await displays()).toEqual(['stacked copied']);
  });

  test('a lone case is exact at fractional offsets, as it moves and as its game changes', async () => {
    await page.evaluate((css) => addCase(css, { theme: 'blue' }), place(10, 7, 301.4, 400.6));
    expect(await displays()).toEqual([`${stacked}direct`]);
    for (const css of [
      place(10.3, 7.7, 301.4, 400.6),
      place(10.9, 7.2, 301.4, 400.6),
      `${place(3.4, 3.4, 410.3, 333.3)} padding: 5.3px 2.6px`,
    ]) {
      await page.evaluate((css) => void (cases[0].style.cssText = css), css);
      await expectExact();
    }
    await page.evaluate(() => void cases[0].scene.phase++);
    await expectExact();
    // WebKit blurs a WebGL canvas that starts between two CSS pixels.
    expect(await displays()).toEqual([name === 'WebKit' ? 'copied' : 'stacked direct']);
  });

  test('a stack on whole pixels is exact in boxes of any size, as its game and its buttons change', async () => {
    await page.evaluate(() => addCase('height: 99px'));
    for (const css of [place(10, 6, 302, 400), place(4, 2, 530, 285.99), place(32, 40, 66, 38)]) {
      await page.evaluate((css) => void ((cases[0].style.cssText = css), cases[0].scene.phase++), css);
      await expectExact();
    }
    await page.evaluate((css) => void (cases[0].style.cssText = css), place(8, 4, 346, 398));
    await page.evaluate(() => nextFrames().then(() => cases[0].press('a')));
    await expectExact({ a: 'pressed' });
    expect(await displays()).toEqual([expect.stringMatching(/^stacked/)]);
  });

  test('several cases are exact at fractional offsets', async () => {
    await page.evaluate(
      (boxes) => Promise.all(boxes.map((css, theme) => addCase(css, { theme }))),
      [place(10.3, 7.7, 281.4, 400.6), place(300.6, 5.5, 230.7, 170.2)],
    );
    await expectExact();
    expect(await displays()).toEqual([`${stacked}copied`, 'copied']);
  });

  test('a case is exact where its edges lie half-way between pixels', async () => {
    await page.evaluate(() => addCase('height: 99px'));
    for (const [css] of halfwayBoxes(ratio, 1, { width: 480, height: 440 })) {
      await page.evaluate((css) => void (cases[0].style.cssText = css), css);
      await expectExact();
    }
  });

  test('the mouse holds each button, and gives the case the keys', async () => {
    await page.evaluate((css) => addCase(css), place(10, 10, 300, 400));
    for (const button of BUTTONS) {
      const centre = await centreOf(page, button);
      await engine.mouse(...centre, true);
      expect(await seen()).toEqual({ held: [button], pressed: [button] });
      await engine.mouse(...centre, false);
      expect(await seen()).toEqual({ held: [], pressed: [] });
    }
    for (const [key, button] of Object.entries({ ArrowLeft: 'left', w: 'up', x: 'a', z: 'b', p: 'menu' })) {
      await engine.key(key, true);
      expect(await seen()).toEqual({ held: [button], pressed: [button] });
      await engine.key(key, false);
      expect(await seen()).toEqual({ held: [], pressed: [] });
    }
  });

  test('presses land on their buttons under CSS zoom', async () => {
    await page.evaluate((css) => addCase(css), `${place(0, 0, 240, 200)} zoom: 1.5`);
    const { width: boxWidth } = await page.evaluate(
      () => cases[0].layout.parts.find(({ piece }) => piece === 'shell').rect,
    );
    expect(boxWidth / ratio).toBeCloseTo(360, -1.2);
    for (const button of BUTTONS) {
      const { x, y, width, height } = await page.evaluate((button) => cases[0].layout.buttons[button].rect, button);
      for (const down of [true, false]) await engine.mouse((x + width / 2) / ratio, (y + height / 2) / ratio, down);
      expect((await seen()).pressed).toEqual([button]);
    }
  });

  test('the case fills the window under a transformed parent, and works in another document', async () => {
    await page.evaluate(async (css) => {
      await addCase(css);
      const parent = document.body.appendChild(document.createElement('div'));
      parent.style.cssText = 'transform: translateZ(0); margin: 60px';
      parent.append(cases[0]);
      await Object.assign(cases[0], { requestFullscreen: undefined }).toggleFullscreen();
    }, 'width: 300px; height: 200px');
    await expectExact();
    expect(await page.evaluate(() => innerHeight - cases[0].offsetHeight)).toBeCloseTo(0, -0.5);
    await page.evaluate(async () => {
      await cases[0].toggleFullscreen();
      const frame = Object.assign(document.createElement('iframe'), { src: 'blank.html' });
      frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
      await new Promise((resolve) => ((frame.onload = resolve), document.body.append(frame)));
      frame.contentDocument.body.append(cases[0]);
      cases[0].scene.phase++;
    });
    await expectExact();
  });

  test.each(Object.keys(PIXEL_GAMES))('a page with %s is exact', async (game) => {
    const [html, width, height] = PIXEL_GAMES[game];
    await showPage(page, html, {}, place(10.3, 7.7, 481.4, 330.6));
    await eventually(() => expectPattern(page, width, height));
  });

  test("a page hears the case's buttons and the real keys, once each", async () => {
    await showPage(page, KEY_LOGGER, {}, place(10, 10, 300, 400));
    const centre = await centreOf(page, 'b');
    await engine.mouse(...centre, true);
    await engine.mouse(...centre, false);
    const heard = () => page.evaluate(() => gameWindow().heard.filter((line) => !/repeat|focus/.test(line)));
    await expect.poll(heard).toEqual(['keydown KeyX', 'keyup KeyX']);
    await engine.key('ArrowLeft', true);
    await engine.key('ArrowLeft', false);
    await expect.poll(async () => (await heard()).slice(2)).toEqual(['real keydown ArrowLeft', 'real keyup ArrowLeft']);
    expect(await page.evaluate(() => gameWindow().metEarly)).toBe(true);
  });

  test('a child WebGL canvas shows, though it does not preserve its buffer', async () => {
    await page.evaluate(
      (css) => {
        const element = document.createElement('pocket-case');
        element.style.cssText = css;
        const canvas = element.appendChild(document.createElement('canvas'));
        canvas.width = canvas.height = 128;
        const gl = canvas.getContext('webgl2', { preserveDrawingBuffer: false });
        document.body.append(element);
        cases.push(element);
        requestAnimationFrame(function draw() {
          gl.clearColor(0.2, 0.4, 0.8, 1);
          gl.clear(gl.COLOR_BUFFER_BIT);
          if (element.isConnected) requestAnimationFrame(draw);
        });
        return element.ready;
      },
      place(0, 0, 300, 400),
    );
    const game = await page.evaluate(() => cases[0].layout.game);
    await eventually(() =>
      expect(findColour(engine.screen, 0x3366cc)).toEqual({ ...game, x: viewport.x + game.x, y: viewport.y + game.y }),
    );
  });
});
