import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { encode } from 'fast-png';
import { unzipSync } from 'fflate';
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
  save('words.js', Buffer.from(`\uFEFFexport const words = ${JSON.stringify(TRICKY)};`, 'utf16le'));
  const scene = `\uFEFFimport { Colour } from 'pocketcase/kit';\r\nimport { words } from './words.js';
    export default { update(input) { if (input.pressed('a')) window.seen = [words, Colour.red]; }, draw() {} };`;
  const page = await play(save('scene.js', scene), '--screen', '160x144');
  await page.keyboard.press('Space');
  expect(await (await page.waitForFunction(() => window.seen)).jsonValue()).toEqual([TRICKY, 8]);
  expect([await page.title(), await page.$eval('pocket-case', (it) => it.screen)]).toEqual(['scene', '160x144']);
  await page.close();
});

test('a script may find its case by an id', async () => {
  const page = await play(resolve('examples/scene/main.js'));
  expect(await page.$eval('pocket-case', (it) => typeof it.scene.draw)).toBe('function');
  await page.close();
});

test('a PICO-8 export runs unchanged', async () => {
  const page = await play(
    save('cart.js', `parent.seen = '${TRICKY}';\n${readFileSync('examples/pico8/cart.js', 'utf8')}`),
  );
  expect(await page.evaluate(() => window.seen)).toBe(TRICKY);
  await page.close();
});

test('a PICO-8 export made with -w takes its .wasm along', async () => {
  save('engine.wasm', new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]));
  const loader = `var wasmBinaryFile = "engine.wasm";
    WebAssembly.instantiateStreaming(fetch(Module.locateFile(wasmBinaryFile))).then(() => {
      ${readFileSync('examples/pico8/cart.js', 'utf8')}
      parent.seen = 'started';
    });`;
  const page = await play(save('wide.js', loader));
  expect(await page.evaluate(() => window.seen)).toBe('started');
  await page.close();
});

test('what a scene loads by a fixed URL comes along, and a string that only looks like that is left alone', async () => {
  save('dot é.png', encode({ width: 3, height: 1, data: new Uint8Array(12) }));
  save('level.json', '{ "colour": 11 }');
  save('answer.js', 'export const answer = 42;');
  save('worker.js', "import { answer } from './answer.js'; postMessage(answer);");
  const scene = `const image: HTMLImageElement = new Image();
    image.src = new URL('./dot é.png', import.meta.url).href;
    const hear = (worker) => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    window.seen = Promise.all([
      image.decode().then(() => image.width),
      fetch('./level.json').then((response) => response.json()),
      hear(new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })),
      hear(new Worker('worker.js')),
      "fetch('./nothing.json')",
    ]);
    export default { draw() {} };`;
  const page = await play(save('loads.ts', scene));
  expect(await page.evaluate(() => window.seen)).toEqual([3, { colour: 11 }, 42, 42, "fetch('./nothing.json')"]);
  await page.close();
});

test('a scene that works out the names of its files needs a zip', async () => {
  save('room1.json', '{}');
  save('rooms.js', 'export default { draw() {}, enter: (n) => fetch(`./room${n}.json`) };');
  expect(await pocketcase('export', 'rooms.js')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/loads room1.json .*Use a zip/),
  });
  expect(await pocketcase('export', 'rooms.js', '--out', 'rooms.zip')).toMatchObject({ status: 0, stderr: '' });
  expect(Object.keys(unzipSync(readFileSync(join(folder, 'rooms.zip'))))).toEqual(['index.html', 'room1.json']);
});

test('a file that a scene imports is not overwritten, and --out may have any ending', async () => {
  save('part.js', 'export const draw = () => {};');
  save('whole.js', "import { draw } from './part.js'; export default { draw };");
  expect(await pocketcase('export', 'whole.js', '--out', 'part.js')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would overwrite the game'),
  });
  expect(await pocketcase('export', 'whole.js', '--out', 'whole.txt')).toMatchObject({ status: 0 });
  expect(readFileSync(join(folder, 'whole.txt'), 'utf8')).toMatch(/^<!doctype html>/);
});

test.each([
  ['missing.js', 'there is no such file'],
  [save('page.html', '<!doctype html>'), 'page.html is empty'],
  [save('plain.js', 'const x = 1;'), 'neither a scene nor'],
  [save('broken.js', 'export default {\n  draw( {};'), 'broken.js, line 2'],
  [save('named.js', 'export const other = 1;'), 'default'],
  [save('settings.js', 'export default { speed: 2 };'), 'neither a scene nor'],
  [save('class.js', 'export default class { draw() {} }'), 'neither a scene nor'],
  [resolve('node_modules/phaser/dist/phaser.min.js'), 'neither a scene nor'],
  [resolve('node_modules/kaplay/dist/kaplay.mjs'), 'neither a scene nor'],
  [save('lost.js', "fetch('./lost.json'); export default { draw() {} };"), 'loads ./lost.json, which is missing'],
  [save('rooted.js', "fetch('/level.json'); export default { draw() {} };"), 'an absolute path'],
  [
    save(
      'heavy.js',
      `new Worker('${save('work.js', `postMessage('${'x'.repeat(1_500_000)}')`)}'); export default { draw() {} };`,
    ),
    'over 1.5 MB',
  ],
  [save('typo.js', 'fetch(url);\nexport default { draw( {};'), 'typo.js, line 2'],
  [save('styled.js', 'document.querySelector(".game").scene = { draw() {} };'), 'looks for .game'],
  [save('half.js', 'var _cartdat = [1, 2'), 'not a whole PICO-8 export'],
  [save('alone.js', 'var _cartdat = [], wasmBinaryFile = "gone.wasm";'), 'needs gone.wasm beside it'],
])('%s is refused with its cause', async (file, cause) => {
  expect(await pocketcase('export', file)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('a screen that the case cannot have is refused', async () => {
  expect(await pocketcase('export', '--screen', '999x999')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('32 to 480'),
  });
});
