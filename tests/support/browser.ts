import type { Browser, Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject } from 'vitest';
import { launchBrowser } from '../../src/golden/browser/index.js';

// Vitest renames `import()` in test files, also in callbacks that run in the page. This defines the new name there.
const IMPORT_SHIM = 'globalThis.__vite_ssr_dynamic_import__ = (path) => import(path);';

/** Debian turns this on, and in software it costs each browser a second of compiling shaders for text. */
const NO_GPU_RASTER = '--disable-gpu-rasterization';

interface OpenOptions {
  /** The viewport, in CSS pixels. */
  width?: number;
  height?: number;
  touch?: boolean;
  /** Runs before the page loads: the place for `evaluateOnNewDocument`. */
  prepare?: (page: Page) => unknown;
}

/**
 * Gives the surrounding file or `describe` a browser with a real pixel ratio.
 *
 *     const { open } = useBrowser({ ratio: 2 });
 *     test('...', async () => {
 *       const page = await open('/tests/pages/blank.html', { width: 390, height: 844, touch: true });
 *       await page.evaluate(async () => { await import('/src/element/index.ts'); });
 *     });
 *
 * Each page has its own window and storage. One opened in a test closes after it; one opened in `beforeAll` stays.
 * `whole` asks for the browser that users have, in place of its headless shell.
 * An uncaught error in a page fails the test, unless the test claims it with `takeErrors()`.
 */
export function useBrowser({ ratio = 1, flags = [] as string[], whole = false } = {}) {
  let browser: Browser;
  const pages: Page[] = [];
  const errors: string[] = [];
  let sharedPages = 0;

  const takeErrors = () => errors.splice(0);
  const url = (path: string) => new URL(path, inject('origin')).href;

  beforeAll(async () => {
    browser = await launchBrowser(inject(whole ? 'browserPath' : 'lightBrowserPath'), ratio, [NO_GPU_RASTER, ...flags]);
  });
  afterAll(() => browser?.close());
  beforeEach(() => {
    sharedPages = pages.length;
  });
  afterEach(async () => {
    await Promise.all(pages.splice(sharedPages).map((page) => page.browserContext().close()));
    expect(takeErrors(), 'uncaught errors in the page').toEqual([]);
  });

  async function open(path = '/tests/pages/blank.html', options: OpenOptions = {}) {
    const { width = 800, height = 600, touch = false, prepare } = options;
    const page = await (await browser.createBrowserContext()).newPage();
    pages.push(page);
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => errors.push(String(error)));
    await page.setViewport({ width, height, deviceScaleFactor: ratio, hasTouch: touch });
    await page.evaluateOnNewDocument(IMPORT_SHIM);
    await prepare?.(page);
    const response = await page.goto(url(path));
    if (response && !response.ok()) throw new Error(`${path} answered ${response.status()}`);
    return page;
  }

  return { open, takeErrors, url };
}

/** As in WebKit, the browser then reports no device pixels. */
export const withoutDeviceBox = (page: Page) =>
  page.evaluateOnNewDocument(() => delete ResizeObserverEntry.prototype.devicePixelContentBoxSize);

/** Changes the viewport's size, and keeps its ratio and touch support. */
export function resize(page: Page, width: number, height: number) {
  return page.setViewport({ ...page.viewport(), width, height });
}

/** As under device emulation, the browser then reports wrong device pixels, and so a case enlarges its own picture on one canvas. */
export const withWrongDeviceBox = (page: Page) =>
  page.evaluateOnNewDocument(() => {
    const get = () => [{ inlineSize: 0, blockSize: 0 }];
    Object.defineProperty(ResizeObserverEntry.prototype, 'devicePixelContentBoxSize', { get });
  });
