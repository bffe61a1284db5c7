import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import sirv from 'sirv';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { centreOf } from '../support/aim.js';
import { resize, useBrowser } from '../support/browser.js';
import { builtSite } from '../support/site.js';

const { open } = useBrowser({ whole: true });
const root = mkdtempSync(join(tmpdir(), 'pocketcase-site-'));
const files = sirv(root, { dev: true });
let online = true;
/** The address that the host redirects to, given the one that was asked for. */
let preferred = (url) => url;
const server = createServer((request, response) => {
  if (!online) request.destroy();
  else if (preferred(request.url) === request.url) files(request, response);
  else response.writeHead(308, { location: preferred(request.url) }).end();
});
beforeAll(() => new Promise((listening) => server.listen(0, '127.0.0.1', listening)));
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(root, { recursive: true });
  vi.unstubAllEnvs();
});

const publishFirst = async () => cpSync(await builtSite(), join(root, 'games/hook'), { recursive: true });

function publishSecond() {
  vi.stubEnv('NODE_ENV', 'production');
  const plugins = [{ name: 'version', transformIndexHtml: (html) => html.replace('<title>', '<title>second ') }];
  return build({
    configFile: 'vite.config.ts',
    logLevel: 'error',
    plugins,
    build: { outDir: join(root, 'games/hook') },
  });
}

test('under a sub-path, Hook can be installed, plays offline, and is replaced with its save intact', async () => {
  await publishFirst();
  const page = await open(`http://127.0.0.1:${server.address().port}/games/hook/`, { width: 300, height: 200 });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const { installabilityErrors } = await (await page.createCDPSession()).send('Page.getInstallabilityErrors');
  // Each test has a private context, in which nothing can be installed.
  expect(installabilityErrors.map(({ errorId }) => errorId).filter((id) => id !== 'in-incognito')).toEqual([]);
  const save = '{"version":1,"solved":["coral-cove"],"settings":{"theme":3}}';
  await page.evaluate((save) => localStorage.setItem('pocketcase:hook', save), save);

  const visit = async (isOnline) => {
    online = isOnline;
    await page.reload();
    return page.$eval('pocket-case', async (it) => (await it.ready, [document.title.startsWith('second '), it.theme]));
  };
  expect(await visit(false)).toEqual([false, 3]);

  const [oldCache] = await page.evaluate(() => caches.keys());
  await publishSecond();
  expect(await visit(true)).toEqual([true, 3]);
  await page.waitForFunction(async (old) => !(await caches.has(old)), { polling: 100 }, oldCache);
  expect(await visit(false)).toEqual([true, 3]);
  expect(await page.evaluate(() => localStorage.getItem('pocketcase:hook'))).toBe(save);
});

test.each([
  ['index.html to its folder', (url) => url.replace(/index\.html$/, '')],
  ['a folder to its index.html', (url) => url.replace(/\/$/, '/index.html')],
])('it plays offline at either address, on a host that redirects %s', async (_, redirect) => {
  if (!existsSync(join(root, 'games'))) await publishFirst();
  [online, preferred] = [true, redirect];
  const site = `http://127.0.0.1:${server.address().port}/games/hook/`;
  const page = await open(site, { width: 300, height: 200 });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  for (online of [true, false]) {
    for (const path of ['', 'index.html']) {
      await page.goto(site + path);
      expect(await page.$eval('pocket-case', async (it) => (await it.ready, !!it.scene))).toBe(true);
    }
  }
  await page.goto(`${site}embed`);
  expect(page.url()).toBe(`${site}embed/`);
});

async function openSite(options) {
  if (!existsSync(join(root, 'games'))) await publishFirst();
  [online, preferred] = [true, (url) => url];
  const page = await open(`http://127.0.0.1:${server.address().port}/games/hook/`, options);
  await page.$eval('pocket-case', (element) => element.ready);
  return page;
}

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewport().width);
}

const caseBox = async (page) => (await page.$('pocket-case')).boundingBox();

test('on a phone the front page plays at once, tries on a skin, a theme and a label, and leads to the docs', async () => {
  const page = await openSite({ width: 320, height: 560, touch: true });
  await page.$eval('pocket-case', (element) => {
    window.pressed = [];
    element.addEventListener('buttondown', ({ detail }) => pressed.push(detail.button));
  });
  // Hook greys out the buttons that do nothing, and those take no press.
  const lit = (button) =>
    page.waitForFunction((it) => document.querySelector('pocket-case').scene.enabled(it), {}, button);
  await page.keyboard.press('Space');
  await lit('down');
  await page.touchscreen.tap(...(await centreOf(page, 'down')));
  const { y, height } = await caseBox(page);
  expect(height).toBeGreaterThan(400);
  expect(y + height).toBeLessThan(560);

  await page.click('[name=skin][value=Brick]');
  await page.click('[name=theme][value=blue]');
  await page.$eval('footer', (footer) => footer.scrollIntoView());
  await page.waitForSelector('pocket-case[keyboard=focus]');
  await page.evaluate(() => scrollTo(0, 0));
  await lit('up');
  await page.waitForSelector('pocket-case[keyboard=page]');
  await page.keyboard.press('ArrowUp');
  expect(await page.evaluate(() => pressed)).toEqual(['a', 'down', 'up']);
  await page.type('#label', 'Moon');
  const look = await page.$eval('pocket-case', (it) => [it.getAttribute('skin'), it.theme, it.label]);
  expect(look).toEqual(['skins/brick.json', 12, 'Moon']);
  const pictures = () => page.$$eval('.skins canvas', (all) => new Set(all.map((it) => it.toDataURL())).size);
  await expect.poll(pictures).toBe(4);
  await expectAccessible(page);

  await Promise.all([page.waitForNavigation(), page.click('.ways [href="docs/"]')]);
  await page.$$eval('img', (images) => Promise.all(images.map((image) => image.decode())));
  await expectAccessible(page);
});

test('an installed app opens on Hook alone, offline too, and a tap leads to the rest', async () => {
  const prepare = (page) => page.evaluateOnNewDocument(() => (navigator.standalone = true));
  const page = await openSite({ width: 300, height: 200, touch: true, prepare });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  online = false;
  await page.reload();
  await resize(page, 240, 400);
  await page.waitForFunction(() => document.querySelector('pocket-case').layout?.orientation === 'portrait');
  expect(await caseBox(page)).toMatchObject({ x: 0, y: 0, width: 240, height: 400 });
  await expectAccessible(page);
  await page.tap('.way-out');
  await page.waitForSelector('.site-nav', { visible: true });
  await Promise.all([page.waitForNavigation(), page.tap('.site-nav [href$="docs/"]')]);
  expect(await page.title()).toContain('Start here');
});
