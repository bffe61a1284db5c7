import { describe, expect, test, vi } from 'vitest';
import { auditPicture } from '../../src/golden/audit.js';
import { layoutCase } from '../../src/layout/index.js';
import { defaultSkin } from '../../src/layout/skin.js';
import { colours, themes } from '../../src/palette/index.js';
import { useBrowser, withWrongDeviceBox } from '../support/browser.js';
import { ALL_UP, paintCase } from '../support/paint-case.js';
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

async function openCases(boxes, { flat = false } = {}) {
  const prepare = (page) => Promise.all([watchGl(page), flat && withWrongDeviceBox(page)]);
  const page = await open(PAGE, { width: 800, height: 500, prepare });
  await page.evaluate((boxes) => Promise.all(boxes.map((css) => addCase(css))), boxes);
  return page;
}

describe.each([
  ['a lone case', [box(330, 490)]],
  ['one of two cases', [box(500, 300), box(200, 300)]],
  ['a cramped case', [box(198, 111)]],
  ['one of two cramped cases', [box(130, 140), box(90, 70)]],
])('%s', (_, boxes) => {
  test.each(['stacked', 'flat'])('stays exact as buttons, single game pixels and the theme change, %s', async (way) => {
    const page = await openCases(boxes, { flat: way === 'flat' });
    expect(await page.evaluate(() => displayOf(cases[0]).startsWith('stacked'))).toBe(way === 'stacked');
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

test.each([
  ['fills no more than the game has pixels', false, () => [128, 128]],
  ['enlarges only its row where there is no stack', true, (layout) => [layout.game.width, layout.gameScale]],
])('an unchanged picture makes no GL call, and a changed pixel %s', async (_, flat, filled) => {
  const page = await openCases([box(700, 300)], { flat });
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
  expect(layout.gameScale).toBeGreaterThan(1);
  expect(copies).toEqual([filled(layout)]);
});

test('a press draws only its button again, and resizes no canvas', async () => {
  const page = await openCases([box(400, 490)]);
  const { open, resized, layout } = await page.evaluate(async () => {
    let resized = false;
    const sizes = { attributeFilter: ['width', 'height'], subtree: true };
    new MutationObserver(() => (resized = true)).observe(cases[0].shadowRoot, sizes);
    glCalls.length = 0;
    cases[0].press('a');
    await nextUpdates();
    const open = glCalls.filter(([name]) => name === 'scissor').map(([, args]) => args.slice(2).join());
    return { open: [...new Set(open)], resized, layout: cases[0].layout };
  });
  const { width, height } = layout.buttons.a.rect;
  expect(open).toEqual([[width / layout.caseScale, height / layout.caseScale].join()]);
  expect(resized).toBe(false);
});

test('a case among others has one canvas until it keeps changing', async () => {
  const page = await openCases([box(330, 490), box(400, 300)]);
  expect(await page.evaluate(() => displayOf(cases[1]))).toBe('copied');
  await page.evaluate(() => stackAll());
  await expectExactCases(page);
});

test('the only case that keeps changing gets the WebGL canvas, and gives it back without a blank frame', async () => {
  const page = await openCases([box(330, 490), box(400, 300)]);
  const displays = () => page.evaluate(() => cases.map(displayOf));
  await page.evaluate(() => void (cases[0].scene.animated = true));
  await expect.poll(displays).toEqual(['stacked direct', 'copied']);
  await page.evaluate(() => void (cases[0].scene.animated = false));
  await expectExactCases(page);

  // An observer's callback runs straight after the task that moved the canvas, before any paint.
  const atHandOver = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const root = cases[0].shadowRoot;
        new MutationObserver(() => {
          const canvases = root.querySelectorAll('canvas');
          const pixel = canvases[1].getContext('2d').getImageData(0, 0, 128, 1).data;
          resolve({ canvases: canvases.length, drawn: new Set(pixel).size > 8 });
        }).observe(root, { childList: true, subtree: true });
        cases[1].theme = 'green';
      }),
  );
  expect(atHandOver).toEqual({ canvases: 5, drawn: true });
  expect(await displays()).toEqual(['stacked copied', 'copied']);
  await expectExactCases(page);
});

test.each([false, true])('a resize is drawn before the frame is painted (flat: %s)', async (flat) => {
  const page = await openCases([box(330, 490)], { flat });
  const [width, drawn] = await page.evaluate(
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
  const scale = flat ? 1 : await page.evaluate(() => cases[0].layout.caseScale);
  expect([width, drawn]).toEqual([Math.ceil(421 / scale), true]);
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

test.each([
  ['stacked direct', 'stacked direct'],
  ['copied', 'direct'],
])('a box beyond the GL size limit is exact, shown %s', async (whileHuge, afterwards) => {
  const huge = 'position: absolute; left: -4100px; width: 9000px; height: 500px';
  const page = await openCases([huge], { flat: whileHuge === 'copied' });
  const { layout, display, limit } = await page.evaluate(() => ({
    layout: cases[0].layout,
    display: displayOf(cases[0]),
    limit: gl.getParameter(gl.MAX_RENDERBUFFER_SIZE),
  }));
  expect([display, limit < 9000]).toEqual([whileHuge, true]);
  const image = await screenshot(page);
  const shifted = (place) => ({ ...place, x: place.x - 4100 });
  expect(auditPicture(image, { ...layout, game: shifted(layout.game), grid: shifted(layout.grid) })).toEqual([]);
  expect(new Set(image.data).size).toBeGreaterThan(16);

  await page.evaluate((css) => void (cases[0].style.cssText = css), box(330, 490));
  await expectExactCases(page);
  expect(await page.evaluate(() => displayOf(cases[0]))).toBe(afterwards);
});

test.each([false, true])('a case whose box collapses shows nothing (flat: %s)', async (flat) => {
  const page = await openCases([box(330, 490)], { flat });
  await page.evaluate(() => ((cases[0].style.height = 0), nextFrames()));
  const { data, channels } = await screenshot(page);
  expect(data.findIndex((byte, at) => byte !== data[at % channels])).toBe(-1);
});

test('the WebGL canvas comes to a view that the page styles without the place that it had in a case', async () => {
  const page = await open('/tests/pages/blank.html', { prepare: watchGl });
  const shown = await page.evaluate(async () => {
    // Not the bundle, so that the case and the preview share their modules.
    await import('/tests/pages/cases.ts?apart');
    await addCase('width: 330px; height: 490px');
    const { previewIn } = await import('/src/site/studio/sizes/preview.ts');
    const { colours, themes } = await import('/src/palette/index.ts');
    const { layout } = cases[0];
    cases[0].remove();
    await nextFrames();
    previewIn(document.body).show({ box: { width: 330, height: 490 }, layout, theme: themes[0], palette: colours });
    return [gl.canvas.offsetWidth, gl.canvas.offsetHeight];
  });
  expect(shown).toEqual([330, 490]);
});

describe('a renderer with no element', () => {
  const THEME = 8;
  const ICON = 'icon-circle';
  const inverted = (sprite) => ({ ...sprite, bits: sprite.bits.map((bit) => 1 - bit) });

  /** Opens a page on which `addRenderer(left, size)` gives a function that shows a blank screen, with changes. */
  async function openRenderers() {
    const page = await open('/tests/pages/blank.html', { width: 800, height: 500 });
    await page.evaluate(async (theme) => {
      const { CaseRenderer } = await import('/src/render/index.ts');
      const { layoutCase } = await import('/src/layout/index.ts');
      const { colours: palette, themes } = await import('/src/palette/index.ts');
      window.skin = (await import('/src/layout/skin.ts')).defaultSkin;
      window.looks = (await import('/src/preview/paint-case.ts')).ALL_UP;
      const compositor = { pixelRatio: 1, snap: { x: 0, y: 0 }, enlarges: true, blursWebGl: false };
      window.addRenderer = (left, box) => {
        const parent = document.body.appendChild(document.createElement('div'));
        parent.style.cssText = `position: fixed; left: ${left}px; top: 0; display: flex`;
        const renderer = new CaseRenderer(parent);
        const layout = layoutCase(box);
        const picture = { box, compositor, layout, skin, theme: themes[theme], palette, icons: {}, looks };
        return (changes) => renderer.show({ ...picture, ...changes });
      };
    }, THEME);
    return page;
  }

  /** How many pixels of a screenshot differ from the CPU painter's. Its screen is colour 0, which is black. */
  function wrongPixels({ data, width, channels }, left, size, looks, skin) {
    const painted = paintCase(layoutCase(size), size, themes[THEME], looks, undefined, skin);
    return painted.filter((colour, index) => {
      const at = (Math.floor(index / size.width) * width + left + (index % size.width)) * channels;
      return ((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) !== parseInt(colours[colour].slice(1), 16);
    }).length;
  }

  test('draws a second skin beside the first', async () => {
    const size = { width: 330, height: 490 };
    const page = await openRenderers();
    await page.evaluate(
      (size, name) => {
        const sprite = skin.sprites.get(name);
        const sprites = new Map(skin.sprites).set(name, { ...sprite, bits: sprite.bits.map((bit) => 1 - bit) });
        const [first, second] = [addRenderer(0, size), addRenderer(400, size)];
        first();
        second({ skin: { ...skin, sprites } });
        first({ looks: { ...looks, a: 'pressed' } });
      },
      size,
      ICON,
    );
    const sprites = new Map(defaultSkin.sprites).set(ICON, inverted(defaultSkin.sprites.get(ICON)));
    const image = await screenshot(page);
    expect(wrongPixels(image, 0, size, { ...ALL_UP, a: 'pressed' }, defaultSkin)).toBe(0);
    expect(wrongPixels(image, 400, size, ALL_UP, { ...defaultSkin, sprites })).toBe(0);
    expect(wrongPixels(image, 400, size, ALL_UP, defaultSkin)).toBeGreaterThan(0);
  });

  test.each([
    ['a roomy box', { width: 790, height: 490 }],
    ['a box so cramped that buttons cover the screen', { width: 130, height: 140 }],
  ])('shows a black screen on one canvas once the game image is gone, in %s', async (_, size) => {
    const page = await openRenderers();
    const canvases = await page.evaluate((size) => {
      const show = addRenderer(0, size);
      const count = () => document.querySelectorAll('canvas').length;
      show({ gameImage: { width: 128, height: 128, pixels: new Uint8Array(128 * 128).fill(8) } });
      const withGame = count();
      show();
      show({ looks: { ...looks, a: 'pressed' } });
      return [withGame, count()];
    }, size);
    expect(canvases).toEqual([5, 1]);
    expect(wrongPixels(await screenshot(page), 0, size, { ...ALL_UP, a: 'pressed' }, defaultSkin)).toBe(0);
  });
});

test('a screenshot leaves the case on show as it was', async () => {
  const page = await openCases([box(330, 490)]);
  await page.evaluate(() => cases[0].screenshot().then(() => {}));
  await expectExactCases(page);
  expect(await page.evaluate(() => displayOf(cases[0]))).toBe('stacked direct');
});

test('forced colours and a dark mode leave the background as it is', async () => {
  const page = await openCases([box(790, 200)]);
  const before = await screenshot(page);
  const session = await page.createCDPSession();
  await session.send('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value: 'active' }] });
  await session.send('Emulation.setAutoDarkModeOverride', { enabled: true });
  const after = await screenshot(page);
  const pixel = ({ data, width, channels }, x) => data.slice((100 * width + x) * channels).slice(0, 3);
  expect(pixel(after, 1)).not.toEqual(pixel(before, 1));
  expect(pixel(after, 6)).toEqual(pixel(before, 6));
});

test('more cases than a browser has contexts all draw', async () => {
  await expectExactCases(await openCases(Array(20).fill(box(150, 110))));
});

describe('when the GPU process is lost', () => {
  const { open } = useBrowser({ flags: ['--disable-domain-blocking-for-3d-apis'] });

  test('every canvas is drawn again', async () => {
    const page = await open(PAGE, { width: 800, height: 500 });
    await page.evaluate((boxes) => Promise.all(boxes.map((css) => addCase(css))), [box(330, 490), box(400, 300)]);
    await page.evaluate(() => cases[0].shadowRoot.addEventListener('contextrestored', () => (window.back = 1), true));
    await (await page.browser().target().createCDPSession()).send('Browser.crashGpuProcess');
    await page.waitForFunction(() => window.back);
    await vi.waitFor(() => expectExactCases(page), { timeout: 30_000, interval: 200 });

    // Here 2D canvases come back before WebGL. This is one that comes back after it, empty.
    await page.evaluate(() => {
      const canvas = cases[0].shadowRoot.querySelector('canvas');
      canvas.getContext('2d').reset();
      canvas.dispatchEvent(new Event('contextrestored'));
    });
    await expectExactCases(page);
  });
});
