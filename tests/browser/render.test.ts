import { describe, expect, test } from 'vitest';
import { auditPicture } from '../../src/golden/audit.js';
import { useBrowser } from '../support/browser.js';
import { expectExactCases, screenshot } from '../support/screenshot.js';

const { open } = useBrowser();
const PAGE = '/tests/pages/cases.html';
const box = (width, height) => `float: left; margin: 5px; width: ${width}px; height: ${height}px`;

/** Writes the name of every WebGL call, with its arguments, to `glCalls`. The calls still happen. */
const watchGl = (page) =>
  page.evaluateOnNewDocument(() => {
    window.glCalls = [];
    const { prototype } = WebGL2RenderingContext;
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (typeof value !== 'function' || name === 'constructor') continue;
      prototype[name] = function (...args) {
        window.gl = this;
        glCalls.push([name, args]);
        return value.apply(this, args);
      };
    }
  });

async function openCases(boxes, options = {}) {
  const page = await open(PAGE, { width: 800, height: 500, prepare: watchGl, ...options });
  await page.evaluate((boxes) => Promise.all(boxes.map((css) => addCase(css))), boxes);
  return page;
}

describe.each([
  ['a lone case', [box(330, 490)]],
  ['one of two cases', [box(500, 300), box(200, 300)]],
  ['a cramped case', [box(198, 111)]],
  ['one of two cramped cases', [box(130, 140), box(90, 70)]],
])('%s', (_, boxes) => {
  test('stays exact as buttons, single game pixels and the theme change', async () => {
    const page = await openCases(boxes);
    await page.evaluate(() => {
      for (const button of ['a', 'left', 'up']) cases[0].press(button);
      cases[0].scene.greyed = ['b', 'menu'];
    });
    const looks = { a: 'pressed', left: 'pressed', up: 'pressed', b: 'greyed', menu: 'greyed' };
    await expectExactCases(page, looks);

    await page.evaluate(() => {
      cases[0].scene.marks = [[128 * 60 + 3, 7]];
      cases[0].release('left');
      return nextUpdates();
    });
    await expectExactCases(page, { ...looks, left: 'up' });

    await page.evaluate(() => ((cases[0].scene.phase = 3), nextUpdates()));
    await expectExactCases(page, { ...looks, left: 'up' });

    await page.evaluate(() => void (cases[0].scene.host.theme = 3));
    await expectExactCases(page, { ...looks, left: 'up' });
  });
});

test('an unchanged picture makes no GL call, and a changed pixel enlarges only its row', async () => {
  const page = await openCases([box(330, 490)]);
  const { idle, copies, layout } = await page.evaluate(async () => {
    glCalls.length = 0;
    await nextUpdates(10);
    const idle = glCalls.length;
    cases[0].scene.marks = [[128 * 9, 15]];
    await nextUpdates();
    // The first viewport is the game layer's own.
    const copies = glCalls.filter(([name]) => name === 'viewport').slice(1);
    return { idle, copies: copies.map(([, args]) => args.slice(2)), layout: cases[0].layout };
  });
  expect(idle).toBe(0);
  expect(copies).toEqual([[layout.game.width, layout.gameScale]]);
});

test('the only case that keeps changing gets the WebGL canvas, and gives it back without a blank frame', async () => {
  const page = await openCases([box(330, 490), box(400, 300)]);
  const displays = () => page.evaluate(() => cases.map(displayOf));
  await page.evaluate(() => void (cases[0].scene.animated = true));
  await expect.poll(displays).toEqual(['direct', 'copied']);
  await page.evaluate(() => void (cases[0].scene.animated = false));
  await expectExactCases(page);

  // An observer's callback runs straight after the task that moved the canvas, before any paint.
  const atHandOver = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const root = cases[0].shadowRoot;
        new MutationObserver(() => {
          const canvases = root.querySelectorAll('canvas');
          const { x, y } = cases[0].layout.game;
          const pixel = canvases[0].getContext('2d').getImageData(x, y, 128, 1).data;
          resolve({ canvases: canvases.length, drawn: new Set(pixel).size > 8 });
        }).observe(root, { childList: true, subtree: true });
        cases[1].theme = 'green';
      }),
  );
  expect(atHandOver).toEqual({ canvases: 1, drawn: true });
  expect(await displays()).toEqual(['copied', 'copied']);
  await expectExactCases(page);
});

test('a resize is drawn before the frame is painted', async () => {
  const page = await openCases([box(330, 490)]);
  const size = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const canvas = cases[0].shadowRoot.querySelector('canvas');
        cases[0].style.width = '421px';
        new ResizeObserver(() => resolve([canvas.width, glCalls.some(([name]) => name === 'drawArrays')])).observe(
          cases[0],
        );
        glCalls.length = 0;
      }),
  );
  expect(size).toEqual([421, true]);
});

test.each([1, 2])('%i cases come back from a lost context with the game as it then is', async (count) => {
  const page = await openCases([box(330, 490), box(400, 300)].slice(0, count));
  await page.evaluate(async () => {
    const event = (type) => new Promise((resolve) => gl.canvas.addEventListener(type, resolve));
    const extension = gl.getExtension('WEBGL_lose_context');
    extension.loseContext();
    await event('webglcontextlost');
    cases[0].scene.phase = 5;
    await nextUpdates();
    extension.restoreContext();
    await event('webglcontextrestored');
  });
  await expectExactCases(page);
  expect(await page.evaluate(() => [gl.getError(), cases[0].scene.life])).toEqual([0, ['start']]);
});

test('a box beyond the GL size limit is copied, and exact', async () => {
  const page = await openCases(['position: absolute; left: -4100px; width: 9000px; height: 500px']);
  const { layout, display, limit } = await page.evaluate(() => ({
    layout: cases[0].layout,
    display: displayOf(cases[0]),
    limit: gl.getParameter(gl.MAX_RENDERBUFFER_SIZE),
  }));
  expect([display, limit < 9000]).toEqual(['copied', true]);
  const image = await screenshot(page);
  const shifted = (place) => ({ ...place, x: place.x - 4100 });
  expect(auditPicture(image, { ...layout, game: shifted(layout.game), grid: shifted(layout.grid) })).toEqual([]);
  expect(new Set(image.data).size).toBeGreaterThan(16);

  await page.evaluate((css) => void (cases[0].style.cssText = css), box(330, 490));
  await expectExactCases(page);
  expect(await page.evaluate(() => displayOf(cases[0]))).toBe('direct');
});

test('more cases than a browser has contexts all draw', async () => {
  await expectExactCases(await openCases(Array(20).fill(box(150, 110))));
});
