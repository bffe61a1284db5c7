import type { Page } from 'puppeteer-core';
import { expect, test } from 'vitest';
import { auditPicture } from '../../src/golden/audit.js';
import { levels, play } from '../../src/hook/index.js';
import { BUTTONS } from '../../src/layout/types.js';
import { centreOf } from '../support/aim.js';
import { resize, useBrowser } from '../support/browser.js';
import { screenshot } from '../support/screenshot.js';

const { open } = useBrowser({ ratio: 2 });

const SOLUTION = 'DDLLLLORRRRDDDOLLLLLDDDDDDDDLORRRRRDDDDDDDDDLO';
const BUTTON_OF = { D: 'down', L: 'left', R: 'right', O: 'a', Z: 'b' };
const KEYS = { down: 'ArrowDown', left: 'KeyA', right: 'ArrowRight', a: 'Space', b: 'Backspace' };
const WAYS = {
  keys: (page, button) => page.keyboard.press(KEYS[button]),
  mouse: async (page, button) => page.mouse.click(...(await centreOf(page, button))),
  touch: async (page, button) => page.touchscreen.tap(...(await centreOf(page, button))),
};

async function openSite(width: number, height: number, prepare = undefined) {
  const page = await open('/src/site/index.html', { width, height, touch: true, prepare });
  await page.$eval('pocket-case', (element) => element.ready);
  return page;
}

/** Frames then come only from `step()`, so that no press lasts long enough to repeat on a busy machine. */
const stopClock = (page: Page) =>
  page.evaluateOnNewDocument(() => {
    const waiting = [];
    let now = 0;
    window.requestAnimationFrame = (callback) => waiting.push(callback);
    window.step = () => {
      now += 1000 / 60;
      for (const callback of waiting.splice(0)) callback(now);
    };
  });

test.each(Object.keys(WAYS))('Hook is won by %s, after a wrong move and its undo', async (way) => {
  const page = await openSite(320, 520, stopClock);
  const presses = `RZ${SOLUTION}`;
  expect(play(levels[0], presses).solved).toBe(true);
  for (const letter of presses) {
    await WAYS[way](page, BUTTON_OF[letter]);
    await page.evaluate(() => step());
  }
  // Only a level just won greys out every move: with a catch on the hook, `a` still reels it in.
  const lit = await page.$eval(
    'pocket-case',
    ({ scene }, all) => all.filter((button) => scene.enabled(button)),
    BUTTONS,
  );
  expect(lit).toEqual(['b', 'menu']);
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
