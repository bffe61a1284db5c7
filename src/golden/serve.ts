import { statSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import hookPage from './hook-page.html?raw';
import type { Script } from './plan.js';

/** Under this path every served page finds the package's own built files. */
const PACKAGE_PATH = '/@pocketcase';

export const isWebAddress = (page: string): boolean => /^https?:\/\//i.test(page);

function listen(folder: string | undefined): Promise<Server> {
  const built = dirname(createRequire(import.meta.url).resolve('pocketcase/dist/pocketcase.js'));
  const serveBuilt = sirv(built, { dev: true });
  const serveFolder = folder === undefined ? undefined : sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(`${PACKAGE_PATH}/`)) {
      request.url = request.url.slice(PACKAGE_PATH.length);
      serveBuilt(request, response);
    } else if (serveFolder) serveFolder(request, response);
    else response.setHeader('content-type', 'text/html').end(hookPage);
  });
  return new Promise((listening, failed) => {
    server.once('error', failed).listen(0, '127.0.0.1', () => {
      listening(server);
    });
  });
}

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** An HTML file's path, and the query or fragment that was written after it. */
export function locatePage(page: string): { path: string; suffix: string } {
  const url = page.startsWith('file:') ? new URL(page) : undefined;
  const given = url ? fileURLToPath(url) + url.search + url.hash : resolve(page);
  const bare = given.replace(/[?#][^/\\]*$/, '');
  for (const stem of [given, bare]) {
    const path = [stem, resolve(stem, 'index.html')].find(isFile);
    if (path) return { path, suffix: given.slice(stem.length) };
  }
  throw new Error(`The page ${page} does not exist. Give an HTML file, or a URL that starts with http:// or https://.`);
}

/** Serves local pages on loopback, each from its own folder. */
export class PageServers {
  readonly #servers = new Map<string | undefined, Server>();

  async urlOf({ page, level = 1 }: Script): Promise<string> {
    if (page === undefined) return `${await this.#origin(undefined)}/?${level}`;
    if (isWebAddress(page)) return page;
    const { path, suffix } = locatePage(page);
    return `${await this.#origin(dirname(path))}/${encodeURI(basename(path))}${suffix}`;
  }

  close(): void {
    for (const server of this.#servers.values()) server.close().closeAllConnections();
  }

  async #origin(folder: string | undefined): Promise<string> {
    const server = this.#servers.get(folder) ?? (await listen(folder));
    this.#servers.set(folder, server);
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }
}
