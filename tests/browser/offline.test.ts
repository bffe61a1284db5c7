import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { useBrowser } from '../support/browser.js';

const { open } = useBrowser();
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

function publish(version) {
  vi.stubEnv('NODE_ENV', 'production');
  const plugins = [{ name: 'version', transformIndexHtml: (html) => html.replace('<title>', `<title>${version} `) }];
  return build({
    configFile: 'vite.config.ts',
    logLevel: 'error',
    plugins,
    build: { outDir: join(root, 'games/hook') },
  });
}

test('under a sub-path, the play page can be installed, plays offline, and is replaced with its save intact', async () => {
  await publish('first');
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
    return page.$eval('pocket-case', async (it) => (await it.ready, [document.title.split(' ')[0], it.theme]));
  };
  expect(await visit(false)).toEqual(['first', 3]);

  const [oldCache] = await page.evaluate(() => caches.keys());
  await publish('second');
  expect(await visit(true)).toEqual(['second', 3]);
  await page.waitForFunction(async (old) => !(await caches.has(old)), { polling: 100 }, oldCache);
  expect(await visit(false)).toEqual(['second', 3]);
  expect(await page.evaluate(() => localStorage.getItem('pocketcase:hook'))).toBe(save);
});

test.each([
  ['index.html to its folder', (url) => url.replace(/index\.html$/, '')],
  ['a folder to its index.html', (url) => url.replace(/\/$/, '/index.html')],
])('it plays offline at either address, on a host that redirects %s', async (_, redirect) => {
  if (!existsSync(join(root, 'games'))) await publish('first');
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
