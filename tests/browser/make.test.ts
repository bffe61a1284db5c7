import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import axe from 'axe-core';
import { unzipSync } from 'fflate';
import sirv from 'sirv';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { builtSite } from '../support/site.js';

const { open } = useBrowser();
const root = mkdtempSync(join(tmpdir(), 'pocketcase-make-'));
const files = sirv(root, { dev: true });
let online = true;
const server = createServer((request, response) => (online ? files(request, response) : request.destroy()));
const at = (path) => `http://127.0.0.1:${server.address().port}/${path}`;

function save(path, content) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
}

const CLEAR_STORES = `async function clearStores(realm) {
  for (const name of await realm.caches.keys()) await realm.caches.delete(name);
  for (const { name } of await realm.indexedDB.databases()) realm.indexedDB.deleteDatabase(name);
}`;
const FOLDER = '<img src=x> & co';
/** A game that notes its keys, and can clear all the storage that it finds. */
const GAME = {
  'index.html':
    '<!-- A game. --><!doctype html><meta charset=utf-8><canvas width=64 height=64></canvas><script src="50%25%20é.js"></script>',
  '50% é.js': `document.querySelector('canvas').getContext('2d').fillRect(0, 0, 64, 64);
    var keys = [];
    addEventListener('keydown', (event) => keys.push(event.code));
    ${CLEAR_STORES}
    async function clearEverything() {
      for (const frame of [0, 1]) document.body.append(document.createElement('iframe'));
      for (const realm of [frames[0], document.querySelectorAll('iframe')[1].contentWindow, window, parent, top]) {
        realm.localStorage.clear();
        realm.localStorage['pocketcase:hook'] = 'ruined';
        realm.sessionStorage.clear();
        realm.document.cookie = 'kept=; max-age=0; path=/';
        await clearStores(realm);
        for (const each of await realm.navigator.serviceWorker.getRegistrations()) await each.unregister();
      }
      const blob = await (await fetch('worker.js')).blob();
      for (const url of ['worker.js', URL.createObjectURL(blob)])
        await new Promise((done) => (new Worker(url).onmessage = done));
    }`,
  'worker.js': `${CLEAR_STORES} clearStores(self).then(() => postMessage(0));`,
  'digits#.txt': '0123456789',
};

beforeAll(async () => {
  cpSync(await builtSite(), join(root, 'a/site'), { recursive: true });
  for (const [name, content] of Object.entries(GAME)) save(`${FOLDER}/${name}`, content);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
});
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(root, { recursive: true });
});

async function gameIn(page) {
  const frame = await page.waitForFrame((each) => /\/(play\/\d+|game)\/index\.html$/.test(each.url()));
  await frame.waitForFunction(() => window.keys, { polling: 50 });
  return frame;
}

async function drop(page, path) {
  const session = await page.createCDPSession();
  const data = { items: [], files: [join(root, path)], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 5, y: 5, data });
  return gameIn(page);
}

const press = (page, selector) => page.$eval(selector, (element) => element.click());

test('offline, a dropped game is cased and downloaded; the download plays by touch, and brings its choices back', async () => {
  const page = await open(at('a/site/embed/'), { width: 360, height: 480, touch: true });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  online = false;
  await page.goto(at('a/site/make/'));
  const game = await drop(page, FOLDER);
  expect(await page.$eval('#found', (it) => it.textContent)).toContain(`Opened ${FOLDER}.`);

  await game.evaluate(() => keys.push('the same run'));
  await page.type('#name', '"Q"');
  for (const value of ['blue', 'Left', 'Brick', 'Sideways']) await press(page, `input[value="${value}"]`);
  await page.waitForSelector('pocket-case[skin]');
  await page.focus('.sends button');
  for (const key of ['Enter', 'Tab']) await page.keyboard.press(key);
  expect(await page.$('pocket-case[send-keys]')).toBeNull();
  await page.focus('.sends button');
  for (const key of ['Enter', 'j']) await page.keyboard.press(key);
  expect(await game.evaluate(() => keys)).toEqual(['the same run']);
  await page.evaluate(axe.source);
  expect(await page.evaluate(async () => (await window.axe.run({ iframes: false })).violations)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await page.browserContext().setDownloadBehavior({ policy: 'allow', downloadPath: root });
  await press(page, '#download-zip');
  await expect.poll(() => existsSync(join(root, 'q-case.zip'))).toBe(true);
  const unpacked = unzipSync(readFileSync(join(root, 'q-case.zip')));
  for (const [path, bytes] of Object.entries(unpacked)) save(`upload/${path}`, bytes);
  for (const [name, content] of Object.entries(GAME))
    expect(Buffer.from(unpacked[`game/${name}`]).toString()).toBe(content);

  online = true;
  await page.goto(at('upload/index.html'));
  const uploaded = await gameIn(page);
  const { x, y, width, height } = await page.$eval('pocket-case', (it) => it.layout.buttons.a.rect);
  await page.touchscreen.tap(x + width / 2, y + height / 2);
  await expect.poll(() => uploaded.evaluate(() => keys)).toEqual(['KeyJ']);

  await page.goto(at('a/site/make/'));
  await drop(page, 'q-case.zip');
  const chosen = () => page.$$eval('input[type=radio]:checked, #name', (all) => all.map(({ value }) => value));
  await expect.poll(chosen).toEqual(['Upright', '"Q"', 'Brick', 'blue', 'PICO-8', 'Left']);
});

test('a game is served after a hard reload and a stopped worker, and clears nothing but its own storage', async () => {
  online = true;
  const page = await open(at('a/site/make/'), { width: 300, height: 400 });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const other = await page.browserContext().newPage();
  await other.setViewport({ width: 100, height: 100 });
  await other.goto(at('a/site/make/'));
  await other.evaluate(async () => {
    localStorage.setItem('pocketcase:hook', 'saved');
    document.cookie = 'kept=1; path=/';
    await new Promise((done) => (indexedDB.open('kept').onsuccess = ({ target }) => done(target.result.close())));
  });
  const stored = () =>
    other.evaluate(async () => ({
      local: { ...localStorage },
      cookie: document.cookie,
      databases: await indexedDB.databases(),
      files: (await (await caches.open((await caches.keys())[0])).keys()).length,
      workers: (await navigator.serviceWorker.getRegistrations()).length,
    }));
  const before = await stored();

  await page.bringToFront();
  await page.reload({ ignoreCache: true });
  expect(await page.evaluate(() => navigator.serviceWorker.controller)).toBeNull();
  const game = await drop(page, FOLDER);
  const session = await page.createCDPSession();
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  const read = (url, range) =>
    game.evaluate(async (url, range) => (await fetch(url, { headers: { range } })).text(), url, range);
  expect([await read('digits%23.txt', 'bytes=2-4'), await read('/digits%23.txt', 'bytes=-2')]).toEqual(['234', '89']);
  expect(await game.evaluate(() => [document.compatMode, document.scripts.length])).toEqual(['CSS1Compat', 1]);

  await game.evaluate(() => clearEverything());
  expect(await game.evaluate(() => ({ ...localStorage }))).toEqual({ 'pocketcase:hook': 'ruined' });
  expect(await stored()).toEqual(before);

  await other.evaluate(async () => caches.delete((await caches.keys())[0]));
  await other.reload();
  await expect.poll(() => stored().then(({ files }) => files)).toBe(before.files);
});
