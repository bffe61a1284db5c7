import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decode } from 'fast-png';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ensureBrowser, launchBrowser } from '../../src/golden/browser/index.js';
import { built } from '../support/run.js';

const SNIPPET = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))[1];
const [NAVY, GOLD, BLUE_SHELL] = ['0,0,128', '255,215,0', '41,173,255'];

let browser;
beforeAll(async () => {
  browser = await launchBrowser(await ensureBrowser(), 1);
});
afterAll(() => browser?.close());

async function openFromDisk(html, prepare = () => undefined) {
  const file = join(built, 'dist', 'snippet.html');
  writeFileSync(file, html);
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  await page.evaluateOnNewDocument(prepare);
  await page.goto(pathToFileURL(file).href);
  return { page, errors };
}

async function coloursOn(page) {
  const { data, channels } = decode(await page.screenshot());
  const colours = new Set();
  for (let at = 0; at < data.length; at += channels) colours.add(`${data[at]},${data[at + 1]},${data[at + 2]}`);
  return [...colours];
}

test("the README's first snippet, opened from disk, shows its game in the case", async () => {
  const { page, errors } = await openFromDisk(SNIPPET);
  await expect
    .poll(() => coloursOn(page), { timeout: 30_000 })
    .toEqual(expect.arrayContaining([NAVY, GOLD, BLUE_SHELL]));
  expect(errors).toEqual([]);
});

test('in the head of a page in any encoding, it defines the tag and one global', async () => {
  const { page, errors } = await openFromDisk(`<!doctype html><meta charset="windows-1252">
    <script>const before = Object.keys(window);</script>
    <script src="pocketcase.classic.js"></script>
    <script>const seen = { body: document.body, added: Object.keys(window).filter((name) => !before.includes(name)) };</script>
    <pocket-case screen="160&times;144"></pocket-case>`);
  expect(await page.evaluate('seen')).toEqual({ body: null, added: ['pocketcase'] });
  const found = await page.$eval('pocket-case', (it) => [it instanceof pocketcase.PocketCase, it.screen]);
  expect([found, errors]).toEqual([[true, '160x144'], []]);
});

test('a browser that lacks what came after Safari 13.1 shows a message, and throws nothing', async () => {
  const { page, errors } = await openFromDisk(SNIPPET, () => {
    for (const name of ['reportError', 'structuredClone', 'WebGL2RenderingContext', 'WeakRef']) {
      delete window[name];
    }
    for (const [owner, ...names] of [
      [Array.prototype, 'at', 'findLast', 'findLastIndex'],
      [String.prototype, 'at'],
      [Object, 'hasOwn'],
      [Element.prototype, 'replaceChildren'],
      [DocumentFragment.prototype, 'replaceChildren'],
      [ShadowRoot.prototype, 'adoptedStyleSheets'],
      [Document.prototype, 'adoptedStyleSheets'],
    ]) {
      for (const name of names) delete owner[name];
    }
  });
  expect(errors).toEqual([]);
  expect(await page.$eval('pocket-case', (it) => it.shadowRoot.textContent)).toContain('This browser is too old');
});
