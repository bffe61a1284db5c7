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
  /** Runs in the page before it loads. */
  prepare?: () => void;
  /** The stock headless window stays small whatever its viewport, and only that corner of the page is composited. */
  wholeWindow?: boolean;
}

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
  #browser: Browser | undefined;
  #ratio: number | undefined;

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

  url(contender: string): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/?${contender}`;
  }

  /** Opens a contender, such as `pocketcase/still`, waits for its first frame, and closes it after `use`. */
  async with<Result>(
    contender: string,
    size: string,
    use: (page: Page) => Promise<Result>,
    { prepare, wholeWindow }: Setting = {},
  ): Promise<Result> {
    const { width, height, ratio } = parseSize(size);
    if (ratio !== this.#ratio) await this.closeBrowser();
    this.#ratio = ratio;
    this.#browser ??= await launchBrowser(await ensureBrowser(), ratio, ['--enable-precise-memory-info']);
    const context = await this.#browser.createBrowserContext();
    try {
      const page = await context.newPage();
      page.on('pageerror', (error) => {
        console.error(contender, error);
      });
      if (wholeWindow) await page.resize({ contentWidth: width, contentHeight: height });
      await page.setViewport({ width, height, deviceScaleFactor: ratio });
      if (prepare) await page.evaluateOnNewDocument(prepare);
      await page.goto(this.url(contender));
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
