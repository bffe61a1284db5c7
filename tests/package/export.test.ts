import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ensureBrowser, launchBrowser } from '../../src/golden/browser/index.js';
import { useCommand } from '../support/run.js';

const { folder, pocketcase } = useCommand();
const save = (name, content) => (writeFileSync(join(folder, name), content), name);
const TRICKY = '</script><!-- <script> é $& \u2028';

let browser;
beforeAll(async () => {
  browser = await launchBrowser(await ensureBrowser(), 1);
});
afterAll(() => browser?.close());

/** Exports, and opens the file from disk with no network. */
async function play(...args) {
  expect(await pocketcase('export', ...args, '--out', 'game.html')).toMatchObject({ status: 0, stderr: '' });
  const page = await browser.newPage();
  const faults = [];
  page.on('request', (request) => /^(blob|data):|game\.html$/.test(request.url()) || faults.push(request.url()));
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('console', (line) => line.type() === 'error' && faults.push(line.text()));
  await page.setOfflineMode(true);
  await page.setViewport({ width: 400, height: 300 });
  await page.goto(pathToFileURL(join(folder, 'game.html')).href);
  await page.waitForFunction(() => document.querySelector('pocket-case').ready?.then(() => true));
  expect(faults).toEqual([]);
  expect(await page.$eval('pocket-case', (it) => [it.offsetWidth, it.offsetHeight])).toEqual([400, 300]);
  return page;
}

test('with no game it is Hook, and the title stays text', async () => {
  const title = '</title><script>window.broken = 1</script> & "é"';
  const page = await play('--theme', 'blue', '--title', title);
  expect(await page.title()).toBe(title);
  expect(await page.$eval('pocket-case', (it) => [it.theme, it.scene.diagonals, 'broken' in window])).toEqual([
    12,
    false,
    false,
  ]);
  await page.close();
});

test("a scene's imports come along, and its source may hold anything", async () => {
  save('words.js', `export const words = ${JSON.stringify(TRICKY)};`);
  const scene = `\uFEFFimport { Colour } from 'pocketcase/kit';\r\nimport { words } from './words.js';
    export default { update(input) { if (input.pressed('a')) window.seen = [words, Colour.red]; }, draw() {} };`;
  const page = await play(save('scene.js', scene), '--screen', '160x144');
  await page.keyboard.press('Space');
  expect(await (await page.waitForFunction(() => window.seen)).jsonValue()).toEqual([TRICKY, 8]);
  expect([await page.title(), await page.$eval('pocket-case', (it) => it.screen)]).toEqual(['scene', '160x144']);
  await page.close();
});

test('a PICO-8 export runs unchanged', async () => {
  const page = await play(
    save('cart.js', `parent.seen = '${TRICKY}';\n${readFileSync('examples/pico8/cart.js', 'utf8')}`),
  );
  expect(await page.evaluate(() => window.seen)).toBe(TRICKY);
  await page.close();
});

test.each([
  ['missing.js', 'there is no such file'],
  [save('page.html', '<!doctype html>'), 'is a page'],
  [save('plain.js', 'const x = 1;'), 'neither a scene nor'],
  [save('broken.js', 'export default {\n  draw( {};'), 'broken.js, line 2'],
  [save('named.js', 'export const other = 1;'), 'default'],
])('%s is refused with its cause', async (file, cause) => {
  expect(await pocketcase('export', file)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('a screen that the case cannot have is refused', async () => {
  expect(await pocketcase('export', '--screen', '999x999')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('32 to 480'),
  });
});
