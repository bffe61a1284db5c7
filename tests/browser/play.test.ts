import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { auditPicture } from '../../src/golden/audit.js';
import { levels, solve } from '../../src/hook/index.js';
import { centreOf } from '../support/aim.js';
import { resize, useBrowser } from '../support/browser.js';
import { gamePoint } from '../support/game-picture.js';
import { BUTTON_OF, SAVE_KEY } from '../support/hook-player.js';
import { screenshot } from '../support/screenshot.js';

const { open } = useBrowser({ ratio: 2 });

const SOLUTION = solve(levels[0]).moves;
const KEYS = { up: 'ArrowUp', down: 'ArrowDown', left: 'KeyA', right: 'ArrowRight', a: 'Space', b: 'Backspace' };
const WAYS = {
  keys: (page, button) => page.keyboard.press(KEYS[button]),
  mouse: async (page, button) => page.mouse.click(...(await centreOf(page, button))),
  touch: async (page, button) => page.touchscreen.tap(...(await centreOf(page, button))),
};
/** In game pixels. */
const SPOTS = { sky: [64, 10], play: [40, 83], aquarium: [64, 95], back: [8, 8], card: [64, 100], toLevels: [64, 98] };
/** Skips the clouds, opens settings and goes down to Export. */
const TO_EXPORT = 'ODDODDDDDD';

async function openSite(width: number, height: number, prepare = undefined) {
  const page = await open('/src/site/index.html#hook', { width, height, touch: true, prepare });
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

const wait = (page: Page, frames: number) =>
  page.evaluate((frames) => {
    for (let frame = 0; frame < frames; frame++) step();
  }, frames);

async function press(page: Page, way: string, letters: string) {
  for (const letter of letters) {
    await WAYS[way](page, BUTTON_OF[letter]);
    await wait(page, 1);
  }
}

async function tap(page: Page, spot: string) {
  await page.touchscreen.tap(...(await gamePoint(page, ...SPOTS[spot])));
  await wait(page, 2);
}

const stored = (page: Page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), SAVE_KEY);

async function expectSaid(page: Page, words: RegExp) {
  const said = () =>
    page.$eval('pocket-case', (element) => (step(), element.shadowRoot.querySelector('[aria-live]').textContent));
  await expect.poll(said).toMatch(words);
}

test.each(['keys', 'mouse'])('level 1 is won by %s, after a wrong move and its undo', async (way) => {
  const page = await openSite(200, 320, stopClock);
  await press(page, way, 'OOORZ');
  expect((await stored(page)).playing).toEqual({ level: levels[0].id, moves: '' });
  await press(page, way, SOLUTION);
  expect((await stored(page)).solved).toEqual([levels[0].id]);
});

test('touch alone leads from the title through level 1, and a reload, to the aquarium', async () => {
  const page = await openSite(200, 320, stopClock);
  for (const spot of ['sky', 'play', 'card']) await tap(page, spot);
  const finger = await page.touchscreen.touchStart(...(await gamePoint(page, 68, 36)));
  await wait(page, 1);
  await finger.move(...(await gamePoint(page, 68, 52)));
  await finger.end();
  await wait(page, 2);
  expect((await stored(page)).playing.moves).toBe('DD');
  await press(page, 'touch', 'ZZ');
  await press(page, 'touch', SOLUTION.slice(0, -4));

  await page.reload();
  await page.$eval('pocket-case', (element) => element.ready);
  await expectSaid(page, /Level 1\./);
  await press(page, 'touch', 'ZZ');
  expect((await stored(page)).playing.moves).toBe(SOLUTION.slice(0, -6));
  await press(page, 'touch', SOLUTION.slice(-6));
  expect((await stored(page)).solved).toEqual([levels[0].id]);

  // The panel lights `a` once the last catch is in, and then slides up.
  await page.$eval('pocket-case', ({ scene }) => {
    for (let frame = 0; frame < 1000 && !scene.enabled('a'); frame++) step();
  });
  await wait(page, 25);
  for (const spot of ['toLevels', 'back', 'aquarium']) await tap(page, spot);
  await expectSaid(page, new RegExp(`Aquarium.*fish\\W+${levels[0].goal.fish}\\b`, 'i'));
});

test('on a larger screen, taps land on the centred game, and not from its border', async () => {
  const page = await openSite(200, 320, stopClock);
  await page.$eval('pocket-case', (element) => void (element.screen = '160x144'));
  await press(page, 'keys', 'O');
  await wait(page, 5);
  const tapAt = async (x, y) => {
    await page.touchscreen.tap(...(await gamePoint(page, x, y)));
    await wait(page, 2);
  };
  await tapAt(16 + SPOTS.aquarium[0], 8 + SPOTS.aquarium[1]);
  await expectSaid(page, /Sponges: 0\.$/);
  await tapAt(...SPOTS.back);
  await expectSaid(page, /Sponges: 0\.$/);
  await tapAt(16 + SPOTS.back[0], 8 + SPOTS.back[1]);
  await expectSaid(page, /Hook\. \w+$/);
});

test("in Safari in another site's frame, Hook says that the save will not last, and exports it", async () => {
  const page = await openSite(200, 320, async (page) => {
    await stopClock(page);
    await page.evaluateOnNewDocument(
      (key, solved) => {
        Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' });
        // A page cannot change its `ancestorOrigins`, so this gives the list one entry.
        DOMStringList.prototype[Symbol.iterator] = () => ['https://host.example'].values();
        localStorage.setItem(key, JSON.stringify({ version: 1, solved }));
        HTMLAnchorElement.prototype.click = function () {
          window.downloaded = fetch(this.href).then((response) => response.json());
        };
      },
      SAVE_KEY,
      [levels[0].id],
    );
  });
  await press(page, 'keys', 'O');
  await expectSaid(page, /forgets your save/);
  await press(page, 'keys', 'RO');
  expect(await page.evaluate(() => window.downloaded)).toMatchObject({ solved: [levels[0].id] });
});

test('a picker that the browser refuses opens inside the next gesture, from an input in the document', async () => {
  const page = await open();
  await page.evaluate(async () => {
    HTMLInputElement.prototype.showPicker = () => {
      throw new DOMException('No gesture', 'NotAllowedError');
    };
    HTMLInputElement.prototype.click = function () {
      window.opened = [window.event.type, this.isConnected];
      const transfer = new DataTransfer();
      transfer.items.add(new File(['saved'], 'save.json'));
      this.files = transfer.files;
      this.dispatchEvent(new Event('change'));
    };
    window.text = (await import('/src/kit/files.ts')).openTextFile('.json', 100);
  });
  await page.keyboard.press('Space');
  const found = await page.evaluate(async () => [await text, opened, document.querySelector('input')]);
  expect(found).toEqual(['saved', ['keyup', true], null]);
});

test('a save that is exported as a download is imported elsewhere through the file chooser', async () => {
  const downloadPath = mkdtempSync(join(tmpdir(), 'pocketcase-save-'));
  onTestFinished(() => rmSync(downloadPath, { recursive: true }));
  const save = { version: 2, solved: [levels[4].id], best: { [levels[4].id]: 5 }, settings: { theme: 3 } };
  const home = await openSite(200, 320, async (page) => {
    await stopClock(page);
    await page.evaluateOnNewDocument((key, text) => localStorage.setItem(key, text), SAVE_KEY, JSON.stringify(save));
  });
  const session = await home.browser().target().createCDPSession();
  const browserContextId = home.browserContext().id;
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', browserContextId, downloadPath });
  await press(home, 'keys', `${TO_EXPORT}O`);
  await expect.poll(() => readdirSync(downloadPath)).toEqual(['hook-save.json']);
  const file = join(downloadPath, 'hook-save.json');
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject(save);

  const away = await openSite(200, 320, stopClock);
  await press(away, 'keys', `${TO_EXPORT}D`);
  const [chooser] = await Promise.all([away.waitForFileChooser(), press(away, 'keys', 'O')]);
  await chooser.accept([file]);
  await expect.poll(() => stored(away)).toMatchObject(save);
});

test('Hook alone fills the window and stays exact when it turns', async () => {
  const page = await openSite(390, 664);
  // The link to the rest of the site lies over a corner of the shell, and is no part of the case's picture.
  await page.$eval('.way-out', (link) => (link.style.visibility = 'hidden'));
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
