import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { encode } from 'fast-png';
import type { Browser, Page } from 'puppeteer-core';
import sirv from 'sirv';
import { build } from 'vite';
import { ensureBrowser, launchBrowser } from '../src/golden/browser/index.js';
import { decodePng } from '../src/golden/image.js';
import { parseSize } from '../src/golden/views.js';
import { layoutCase } from '../src/layout/index.js';
import { STAND_IN, type Cart } from './cart.js';
import type { Probe } from './pages/probe.js';

declare const probe: Probe;

/** One line of the results. */
export interface Row {
  what: string;
  measured: string;
  target?: string;
  met?: boolean;
}

export interface Setting {
  /** Runs in the page, and in each of its frames, before it loads. */
  prepare?: () => void;
  /** Chromium's compositor for machines with no GPU redraws only what changed. The one on software GL redraws the window. */
  redrawsChanges?: boolean;
}

/** The two windows that are measured in. */
export const VIEWS = { desktop: '1280x860@1', phone: '390x844@3' };

/** A real game may name other hosts, and none is asked. */
const LOOPBACK_ONLY = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';

export const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

/** A page of pages/main.ts, such as `pocketcase/still`. A detail may be any text. */
export const contender = (name: string, detail: string | number): string => `${name}/${encodeURIComponent(detail)}`;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Runs each contender in turn, several times over, so that a slow spell of the machine hits them all. */
export async function inTurn<Name extends string>(
  rounds: number,
  runs: Record<Name, () => Promise<number>>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => Promise<number>>(runs).map(([name, run]) => ({
    name,
    run,
    values: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) for (const { run, values } of entries) values.push(await run());
  return Object.fromEntries(entries.map(({ name, values }) => [name, median(values)])) as Record<Name, number>;
}

/** The built pages on loopback, and a browser at a real pixel ratio. */
export class Rig {
  readonly folder = mkdtempSync(join(tmpdir(), 'pocketcase-bench-'));
  readonly #server = createServer(sirv(this.folder, { dev: true }));
  cart: Cart = STAND_IN;
  #browser: Browser | undefined;
  /** What the browser was started with. */
  #setUp = '';

  async start(): Promise<void> {
    process.env.NODE_ENV = 'production';
    await build({
      root: resolve('bench/pages'),
      configFile: false,
      logLevel: 'error',
      build: { outDir: this.folder, target: 'es2022' },
    });
    await new Promise<void>((listening) => this.#server.listen(0, '127.0.0.1', listening));
  }

  /** The address of a contender, or of a file of the folder if it starts with a slash. */
  url(contender: string): string {
    const path = contender.startsWith('/') ? contender : `/?${contender}`;
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}${path}`;
  }

  /** Opens a contender, such as `pocketcase/still`, waits for its first frame, and closes it after `use`. */
  async with<Result>(
    contender: string,
    size: string,
    use: (page: Page) => Promise<Result>,
    { prepare, redrawsChanges }: Setting = {},
  ): Promise<Result> {
    const { width, height, ratio } = parseSize(size);
    const flags = [
      '--enable-precise-memory-info',
      LOOPBACK_ONLY,
      ...(redrawsChanges ? ['--disable-gpu-compositing'] : []),
    ];
    const setUp = [ratio, flags].join();
    if (setUp !== this.#setUp) await this.closeBrowser();
    this.#setUp = setUp;
    this.#browser ??= await launchBrowser(await ensureBrowser(), ratio, flags);
    const context = await this.#browser.createBrowserContext();
    try {
      const page = await context.newPage();
      page.on('pageerror', (error) => {
        console.error(contender, error);
      });
      // A headless window otherwise stays small whatever its viewport, and only that corner of the page is composited.
      await page.resize({ contentWidth: width, contentHeight: height });
      await page.setViewport({ width, height, deviceScaleFactor: ratio });
      if (prepare) await page.evaluateOnNewDocument(prepare);
      await page.goto(this.url(contender));
      if (!contender.startsWith('/'))
        await page.waitForFunction(() => typeof probe === 'object' && probe.firstFrameAt, { polling: 50 });
      return await use(page);
    } finally {
      await context.close();
    }
  }

  /** Takes our own picture of the case at a size, and stores it at one pixel a cell for the peers to draw. */
  async cacheCase(size: string): Promise<void> {
    const shot = decodePng(await this.with('pocketcase/still', size, (page) => page.screenshot()));
    const layout = layoutCase({ ...shot, pixelRatio: parseSize(size).ratio });
    const { grid, caseScale } = layout;
    const [width, height] = [
      Math.ceil((shot.width - grid.x) / caseScale),
      Math.ceil((shot.height - grid.y) / caseScale),
    ];
    const data = Uint8Array.from({ length: width * height * 3 }, (_, at) => {
      const [x, y] = [Math.floor(at / 3) % width, Math.floor(at / 3 / width)];
      return (
        shot.data[
          (Math.max(0, grid.y + y * caseScale) * shot.width + Math.max(0, grid.x + x * caseScale)) * 3 + (at % 3)
        ] ?? 0
      );
    });
    const name = join(this.folder, `case-${shot.width}x${shot.height}`);
    writeFileSync(`${name}.png`, encode({ width, height, data, channels: 3 }));
    writeFileSync(`${name}.json`, JSON.stringify({ ...layout, parts: [] }));
  }

  async closeBrowser(): Promise<void> {
    await this.#browser?.close();
    this.#browser = undefined;
  }

  async close(): Promise<void> {
    await this.closeBrowser();
    this.#server.close().closeAllConnections();
    rmSync(this.folder, { recursive: true });
  }
}
