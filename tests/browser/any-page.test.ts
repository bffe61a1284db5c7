import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { BUTTONS } from '../../src/layout/types.js';
import { centreOf } from '../support/aim.js';
import { useBrowser } from '../support/browser.js';
import { KEY_LOGGER, pageUrl, showPage } from '../support/game-pages.js';
import { hexAt, showEmptyCase } from '../support/game-picture.js';
import { openCase } from '../support/open-case.js';
import { expectExactCases } from '../support/screenshot.js';

const { open } = useBrowser();

test('a swipe on the bare shell scrolls the page, and a thumb that slips off a button does not', async () => {
  const { page } = await openCase(open);
  await page.evaluate(() => {
    document.documentElement.style.overflow = 'auto';
    document.body.style.height = '4000px';
  });
  const swipe = async (x, y) => {
    const finger = await page.touchscreen.touchStart(x, y);
    for (let step = 1; step <= 8; step++) await finger.move(x, y - 12 * step);
    await finger.end();
    return page.evaluate(async () => (await nextFrames(5), scrollY));
  };
  const { game } = await page.evaluate(() => cases[0].layout);
  expect(await swipe(...(await centreOf(page, 'down')))).toBe(0);
  expect(await swipe(10 + game.x + 50, 10 + game.y + 150)).toBe(0);
  expect(await swipe(10 + game.x / 2, 10 + game.y + 150)).toBeGreaterThan(0);
});

test.each([1.5, 0.75])('presses land on their buttons under a CSS zoom of %f', async (zoom) => {
  const { page, seen } = await openCase(open, { width: 600, height: 900 });
  await page.evaluate(async (zoom) => ((document.body.style.zoom = zoom), nextFrames(3)), zoom);
  for (const button of BUTTONS) await page.click(`pocket-case >>> [aria-label="${button}" i]`);
  expect((await seen(8)).pressed).toEqual([...BUTTONS]);
});

test('a case works in another document, and after moving back', async () => {
  const { page, seen } = await openCase(open);
  await page.evaluate(() => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
    frame.contentDocument.body.style.margin = '0';
    document.querySelector('input').remove();
  });
  await page.focus('pocket-case');
  for (const move of [
    () => frames[0].document.body.append(cases[0]),
    () => (document.body.prepend(cases[0]), document.querySelector('iframe').remove()),
  ]) {
    await page.keyboard.down('ArrowUp');
    await seen();
    await page.evaluate(move);
    expect((await seen(3)).held).toEqual([]);
    await page.keyboard.up('ArrowUp');
    await expectExactCases(page);
    await page.mouse.click(190, 100);
    await page.keyboard.press('Space');
    expect(await seen()).toEqual({ held: [], pressed: ['a'] });
  }
  expect(await page.evaluate(() => [cases[0].offsetHeight, cases[0].scene.life])).toEqual([560, ['start']]);
});

test.each([
  ['popovers', () => undefined],
  ['no popovers', () => delete HTMLElement.prototype.showPopover],
])('with no full screen and %s, the case fills the window under a transformed parent', async (_, prepare) => {
  const { page } = await openCase(open);
  await page.evaluate(prepare);
  const toggle = () =>
    page.evaluate(async () => {
      delete Element.prototype.requestFullscreen;
      document.body.style.cssText = 'transform: translateZ(0); margin: 60px';
      await cases[0].toggleFullscreen();
      const { x, y, width, height } = cases[0].getBoundingClientRect();
      return [x, y, width, height];
    });
  expect(await toggle()).toEqual([0, 0, 500, 640]);
  await expectExactCases(page);
  expect(await toggle()).toEqual([70, 60, 360, 560]);
});

test.each([
  ['a scene', () => void (element.scene = { draw: (screen) => screen.clear(11) }), '00e436'],
  [
    'a canvas',
    () => {
      const canvas = element.appendChild(Object.assign(document.createElement('canvas'), { width: 64, height: 64 }));
      requestAnimationFrame(() =>
        Object.assign(canvas.getContext('2d'), { fillStyle: '#00e436' }).fillRect(0, 0, 64, 64),
      );
    },
    '00e436',
  ],
  ['a cart', () => void (element.pico8 = 'cart.js'), '125359'],
  ['a page', (src) => void (element.src = src), '00e436'],
])('%s that is given to a case below the fold shows in a full-page screenshot', async (_, give, colour) => {
  const page = await open('/tests/pages/cases.html', { width: 400, height: 300 });
  await showEmptyCase(page);
  await page.evaluate(async () => {
    document.documentElement.style.overflow = 'auto';
    element.style.cssText = 'margin-top: 400px; height: 300px';
    await nextFrames(8);
  });
  const green = `<canvas id="c" width="64" height="64"></canvas><script>
    Object.assign(c.getContext('2d'), { fillStyle: '#00e436' }).fillRect(0, 0, 64, 64)</script>`;
  await page.evaluate(give, pageUrl(green));
  // Print does not bring the case into view, as this screenshot may, so the case is asked first.
  const own = async () =>
    hexAt(
      decode(
        Uint8Array.from(
          await page.evaluate(async () => [...(await (await element.screenshot({ case: false })).bytes())]),
        ),
      ),
      9,
      9,
    );
  await expect.poll(own).toBe(colour);
  expect(hexAt(decode(await page.screenshot({ fullPage: true })), 200, 550)).toBe(colour);
});

test.each([
  ['hears keys with no click', '', ['a']],
  ['leaves a player who is typing outside alone', 'input', []],
])('keyboard="page" in a frame %s', async (_, field, pressed) => {
  const page = await open();
  await page.evaluate(async (field) => {
    if (field) document.body.appendChild(document.createElement(field)).focus();
    const frame = Object.assign(document.createElement('iframe'), { src: 'cases.html', width: 400, height: 400 });
    await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
    await frame.contentWindow.addCase('height: 380px', { keyboard: 'page' });
  }, field);
  await page.keyboard.press('Space');
  expect(await page.evaluate(async () => (await frames[0].nextUpdates(3), frames[0].cases[0].scene.pressed))).toEqual(
    pressed,
  );
});

test('a scene runs in one case at a time: the second says so, and takes over when the first lets go', async () => {
  const { page } = await openCase(open, { css: 'height: 200px' });
  const states = await page.evaluate(async () => {
    const [{ scene }] = cases;
    const second = document.body.appendChild(Object.assign(cases[0].cloneNode(), { scene }));
    const state = async () => (
      await nextFrames(8),
      [scene.life.join(), second.shadowRoot.querySelector('[role=alert]')?.textContent]
    );
    const refused = await state();
    cases[0].scene = undefined;
    return [refused, await state()];
  });
  expect(states).toEqual([
    ['start', expect.stringContaining('already running in another case')],
    ['start,stop,start', null],
  ]);
});

describe('an older Safari', () => {
  const withoutSheets = (page) =>
    page.evaluateOnNewDocument(() => {
      for (const owner of [Document, ShadowRoot]) delete owner.prototype.adoptedStyleSheets;
      for (const name of ['toSorted', 'toReversed', 'with']) delete Array.prototype[name];
      delete AbortSignal.timeout;
      delete Navigator.prototype.userActivation;
      window.CSSStyleSheet = function () {
        throw new TypeError('Illegal constructor');
      };
    });

  test('from 15.4 to 16.3 shows scenes and pages', async () => {
    const page = await open('/tests/pages/engine.html?none', { prepare: withoutSheets });
    await page.evaluate(async () => (document.body.replaceChildren(), addCase('width: 300px; height: 400px')));
    await expectExactCases(page);
    await showPage(page, `${KEY_LOGGER}<div id="dpad">Pad</div>`);
    expect(await page.evaluate(() => [element.screen, gameWindow().dpad.checkVisibility()])).toEqual(['64x64', false]);
  });

  test('before 15.4 gets a message', async () => {
    const prepare = async (page) => {
      await withoutSheets(page);
      await page.evaluateOnNewDocument(() => void (delete window.reportError, delete window.structuredClone));
    };
    const page = await open('/tests/pages/engine.html?none', { prepare });
    const alert = await page.waitForSelector('pocket-case >>> [role=alert]', { visible: true });
    expect(await alert.evaluate((it) => it.textContent)).toMatch(/too old.*Safari 15\.4/);
  });
});

test.each([
  ['Safari', 'Apple Computer, Inc.', true],
  ['another browser', 'Google Inc.', false],
])(
  "in another site's frame in %s, the case knows whether saves last, and tells a page's player once",
  async (_, vendor, temporary) => {
    const prepare = (page) =>
      page.evaluateOnNewDocument((vendor) => {
        Object.defineProperty(navigator, 'vendor', { value: vendor });
        navigator.storage.persist = async () => void (window.asked = (window.asked ?? 0) + 1);
      }, vendor);
    const page = await open(undefined, { prepare });
    // The same server under another name is another origin.
    await page.evaluate(async () => {
      const src = new URL('cases.html', location.href.replace('127.0.0.1', 'localhost'));
      const frame = Object.assign(document.createElement('iframe'), { src, width: 400, height: 500 });
      await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
    });
    const frame = page.frames()[1];
    expect(await frame.evaluate(async () => (await addCase(), cases[0].scene.host.storage.temporary))).toBe(temporary);
    await showPage(frame, KEY_LOGGER);
    await page.mouse.click(200, 100);
    const told = await frame.evaluate(() => {
      for (const key of 'ab') gameWindow().localStorage.setItem(key, '1');
      return [element.shadowRoot.querySelectorAll('[role=status]').length, window.asked, localStorage.b];
    });
    expect(told).toEqual([Number(temporary), 1, '1']);
  },
);
