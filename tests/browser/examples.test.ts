import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { centreOf } from '../support/aim.js';
import { useBrowser } from '../support/browser.js';
import { screenshot } from '../support/screenshot.js';

const { open } = useBrowser();
const cacheDir = mkdtempSync(join(tmpdir(), 'pocketcase-examples-'));
let server;

// As `npm run examples` serves them, less all that could reload a page.
beforeAll(async () => {
  server = await createServer({
    configFile: 'vite.config.ts',
    root: 'examples',
    cacheDir,
    logLevel: 'warn',
    optimizeDeps: { noDiscovery: true, include: ['react', 'react/jsx-dev-runtime', 'react-dom/client'] },
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null, forwardConsole: false },
  });
  await server.listen();
});
afterAll(async () => {
  await server?.close();
  rmSync(cacheDir, { recursive: true });
});

async function openExample(name) {
  const page = await open(`${server.resolvedUrls.local[0]}${name}/`, { width: 320, height: 520 });
  await page.waitForFunction(() => document.querySelector('pocket-case')?.layout);
  return page;
}

/** The leftmost column of one row of the game that shows this colour, or -1. */
async function columnOf(page, row, colour) {
  const { game, gameScale, left, top } = await page.$eval('pocket-case', (element) => {
    const { left, top } = element.getBoundingClientRect();
    return { ...element.layout, left, top };
  });
  const { data, width, channels } = await screenshot(page);
  const start = (top + game.y + row * gameScale) * width + left + game.x;
  return Array.from({ length: 128 }, (_, x) =>
    Buffer.from(data.buffer).readUIntBE(data.byteOffset + (start + x * gameScale) * channels, 3),
  ).indexOf(colour);
}

test.each([
  ['scene', 'balloon', 41, 0xff004d],
  ['canvas', 'paddle', 116, 0xe4e0ff],
  ['pico8', 'frog', 93, 0x00e436],
])('in the %s example, the right button moves the %s', async (name, _, row, colour) => {
  const page = await openExample(name);
  await expect.poll(() => columnOf(page, row, colour)).toBeGreaterThan(0);
  const before = await columnOf(page, row, colour);
  await page.mouse.move(...(await centreOf(page, 'right')));
  await page.mouse.down();
  await expect.poll(() => columnOf(page, row, colour)).toBeGreaterThan(before + 5);
});

test('the React example shows Hook and counts presses', async () => {
  const page = await openExample('react');
  await expect.poll(() => columnOf(page, 0, 0x29adff)).toBeGreaterThan(-1);
  await page.mouse.click(...(await centreOf(page, 'down')));
  await expect.poll(() => page.$eval('#root > p', (p) => p.textContent)).toBe('Presses: 1');
});
