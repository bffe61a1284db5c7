import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'puppeteer-core';
import { build, preview } from 'vite';
import { ensureBrowser, launchBrowser } from '../../src/golden/browser/index.js';
import { runGolden } from '../../src/golden/index.js';
import type { Size } from '../../src/layout/types.js';
import { exportBricks, type MakePicture } from './workshop.js';

// The pictures of web pages: the golden report, and the site's tools.

/** Brings a page to the state that its picture shows. */
type Prepare = (page: Page) => Promise<void>;

const STUDIO_WINDOW = { width: 1280, height: 924 };
const EDITOR_WINDOW = { width: 1280, height: 812 };
const MAKE_WINDOW = { width: 1280, height: 848 };
const DOWNLOAD_WINDOW = { width: 1280, height: 650 };
const REPORT_WINDOW = { width: 1100, height: 940 };

async function screenshot(url: string, window: Size, prepare?: Prepare): Promise<Uint8Array> {
  const browser = await launchBrowser(await ensureBrowser(), 1);
  try {
    const page = await browser.newPage();
    await page.setViewport(window);
    await page.goto(url, { waitUntil: 'networkidle0' });
    await prepare?.(page);
    return await page.screenshot();
  } finally {
    await browser.close();
  }
}

/** Builds the site, serves it on loopback, and shoots one of its pages. */
async function sitePage(scratch: string, path: string, window: Size, prepare?: Prepare): Promise<Uint8Array> {
  const options = { logLevel: 'error', build: { outDir: join(scratch, 'site') } } as const;
  await build(options);
  const server = await preview({ ...options, preview: { host: '127.0.0.1', port: 0 } });
  try {
    return await screenshot(new URL(path, server.resolvedUrls?.local[0]).href, window, prepare);
  } finally {
    await server.close();
  }
}

/** The report of a run that fails, because Hook is played further than when its golden was recorded. */
async function report(scratch: string): Promise<Uint8Array> {
  const [entry, run] = [{ name: 'hook', views: ['300x560@1'], ticks: 300 }, { cwd: scratch }];
  await runGolden({ ...run, config: { cases: [{ ...entry, press: ['down', 20] }] }, update: true });
  const result = await runGolden({ ...run, config: { cases: [{ ...entry, press: ['down', 18, 'down'] }] } });
  return screenshot(pathToFileURL(result.report).href, REPORT_WINDOW);
}

/** Make, given the tutorial's zip, from which it takes back the game and its choices. It is scrolled to `section`. */
function make(scratch: string, section: string, window: Size): Promise<Uint8Array> {
  return sitePage(scratch, 'make/', window, async (page) => {
    const picker = await page.waitForSelector('input#files');
    await picker?.uploadFile(exportBricks(scratch));
    await page.waitForSelector('#takeaway', { visible: true });
    await page.$eval('#stage pocket-case', (element) => element.ready);
    await page.waitForNetworkIdle();
    await page.$eval(section, (element) => {
      element.scrollIntoView({ behavior: 'instant' });
    });
  });
}

/** The level editor with a late level on its board, once the solver has passed it. */
function levelEditor(scratch: string): Promise<Uint8Array> {
  return sitePage(scratch, 'studio/#levels', EDITOR_WINDOW, async (page) => {
    await page.locator('.shelf ::-p-text(Sunken galley)').click();
    await page.waitForSelector('.verdict .note.good');
    await page.mouse.move(0, 0);
    await page.evaluate(() => {
      scrollTo(0, 0);
    });
  });
}

export const PAGE_PICTURES: Record<string, MakePicture> = {
  'report.png': report,
  'make.png': (scratch) => make(scratch, '.workshop', MAKE_WINDOW),
  'make-download.png': (scratch) => make(scratch, '.takeaway', DOWNLOAD_WINDOW),
  'studio.png': (scratch) => sitePage(scratch, 'studio/', STUDIO_WINDOW),
  'level-editor.png': levelEditor,
};
