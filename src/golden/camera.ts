import { connect, type Browser, type Page } from 'puppeteer-core';
import { ensureBrowser, launchBrowser } from './browser/index.js';
import { factsOfCases, finishPainting, type CaseFacts } from './in-page.js';
import { failIfStopped, openPage } from './open-page.js';
import type { Shot } from './plan.js';
import { PageServers } from './serve.js';

/** The window as the browser composited it, and the cases in it. */
export interface Capture {
  png: Uint8Array;
  cases: CaseFacts[];
}

/** A scene in a case that fills the window comes out the same whether it was loaded at this size or resized to it. */
const resizesCleanly = ([first, ...others]: CaseFacts[]): boolean =>
  !!first?.fillsWindow && !first.foreign && others.length === 0;

async function connectTo(address: string): Promise<Browser> {
  const endpoint = /^wss?:/.test(address)
    ? { browserWSEndpoint: address }
    : { browserURL: /^\d+$/.test(address) ? `http://127.0.0.1:${address}` : address };
  return connect(endpoint).catch((cause: unknown) => {
    throw new Error(`No browser answers at ${address}. Start one with --remote-debugging-port, and give its address.`, {
      cause,
    });
  });
}

/**
 * Takes shots, keeping a browser for as long as the ratio stays the same, and a page for as long as the script does.
 */
export class Camera {
  readonly #servers = new PageServers();
  readonly #address: string | undefined;
  #browser: Browser | undefined;
  #ratio: number | undefined;
  #page: Page | undefined;
  /** The script that the open page has played, if the page can be resized for further shots. */
  #played: string | undefined;

  /** With an address, it uses that running browser instead of starting its own. */
  constructor(address?: string) {
    this.#address = address;
  }

  async capture(shot: Shot): Promise<Capture> {
    const { width, height, ratio, insets } = shot.view;
    const viewport = { width, height, deviceScaleFactor: ratio };
    const played = JSON.stringify([shot.script, ratio, insets]);
    if (this.#page && played === this.#played) {
      await this.#page.setViewport(viewport);
      const capture = await this.#shoot(this.#page, shot);
      if (resizesCleanly(capture.cases)) return capture;
    }

    await this.#closePage();
    const url = await this.#servers.urlOf(shot.script);
    // A context of its own, so that no shot sees what another has stored.
    const context = await (await this.#browserAt(ratio)).createBrowserContext();
    const page = (this.#page = await context.newPage());
    await page.setViewport(viewport);
    await openPage(page, url, shot);
    const capture = await this.#shoot(page, shot);
    this.#played = resizesCleanly(capture.cases) ? played : undefined;
    return capture;
  }

  async close(): Promise<void> {
    this.#servers.close();
    if (this.#address === undefined) await this.#browser?.close();
    else await this.#closePage().finally(() => this.#browser?.disconnect());
  }

  async #shoot(page: Page, { script }: Shot): Promise<Capture> {
    failIfStopped(await page.evaluate(finishPainting), script.page ?? "Hook's page");
    const cases = await page.evaluate(factsOfCases);
    return { cases, png: await page.screenshot({ captureBeyondViewport: false, optimizeForSpeed: true }) };
  }

  async #closePage(): Promise<void> {
    const page = this.#page;
    this.#page = undefined;
    await page?.browserContext().close();
  }

  async #browserAt(ratio: number): Promise<Browser> {
    if (this.#address !== undefined) return (this.#browser ??= await connectTo(this.#address));
    if (this.#browser && this.#ratio === ratio) return this.#browser;
    await this.#browser?.close();
    this.#browser = undefined;
    const path = await ensureBrowser();
    this.#ratio = ratio;
    return (this.#browser = await launchBrowser(path, ratio).catch((cause: unknown) => {
      throw new Error(
        `The browser ${path} did not start. Set CHROME_PATH to one that does.\n${(cause as Error).message}`,
        { cause },
      );
    }));
  }
}
