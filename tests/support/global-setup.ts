import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, createServer } from 'vite';
import type { TestProject } from 'vitest/node';
import { hookLanguages } from '../../scripts/languages-plugin.js';
import { findOnPath, thisMachine } from '../../src/golden/browser/find.js';
import { ensureBrowser } from '../../src/golden/browser/index.js';

declare module 'vitest' {
  interface ProvidedContext {
    browserPath: string;
    lightBrowserPath: string;
    origin: string;
  }
}

/** Most tests load this, and as 170 separate modules it would take each of them a second longer. */
const BUNDLED = '/tests/pages/cases.ts';

async function bundle(root: string) {
  const lib = { entry: BUNDLED.slice(1), formats: ['es'] };
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    build: { lib, write: false, minify: false, rolldownOptions: { output: { codeSplitting: false } } },
  });
  return output[0].code;
}

function buildSite(root: string, folder: string) {
  const command = ['node_modules/vite/bin/vite.js', 'build', '--outDir', folder];
  return promisify(execFile)(process.execPath, command, { cwd: root, env: { ...process.env, NODE_ENV: undefined } });
}

/** Other people's games are served as they were built: a page that a test wrote, or an engine's file from npm. */
function serveUntouched(request, response, next) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const [, kind, path] = /^\/(game|engine|missing)\/(.*)/.exec(pathname) ?? [];
  if (kind === 'game') response.setHeader('content-type', 'text/html').end(searchParams.get('html'));
  else if (kind === 'engine')
    response.setHeader('content-type', 'text/javascript').end(readFileSync(`node_modules/${path}`));
  else if (kind === 'missing') response.writeHead(404).end();
  else next();
}

/** Finds a browser and serves the repository to it, once for the whole run. */
export default async function setup(project: TestProject) {
  const browserPath = await ensureBrowser();
  project.provide('browserPath', browserPath);
  // The same engine with no window round it starts, and opens a page, in half the time.
  const shell = process.env.CHROME_PATH ? undefined : findOnPath(['chromium-headless-shell'], thisMachine());
  project.provide('lightBrowserPath', shell ?? browserPath);

  let bundled;
  const serveBundled = (request, response, next) => {
    if (request.url !== BUNDLED) return next();
    bundled ??= bundle(project.config.root);
    bundled.then((code) => response.setHeader('content-type', 'text/javascript').end(code), next);
  };

  const siteFolder = mkdtempSync(join(tmpdir(), 'pocketcase-site-'));
  let site;
  const serveSiteFolder = (request, response, next) => {
    if (request.url !== '/built-site') return next();
    site ??= buildSite(project.config.root, siteFolder);
    site.then(
      () => response.end(siteFolder),
      (error) => response.writeHead(500).end(error.message),
    );
  };

  // Nothing may reload a page under a test: no watcher, no hot updates, no re-bundling of dependencies.
  const server = await createServer({
    configFile: false,
    root: project.config.root,
    appType: 'mpa',
    logLevel: 'warn',
    plugins: [
      hookLanguages,
      {
        name: 'bundled',
        configureServer: ({ middlewares }) =>
          void middlewares.use(serveBundled).use(serveSiteFolder).use(serveUntouched),
      },
    ],
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null, forwardConsole: false },
  });
  await server.listen();
  project.provide('origin', `http://127.0.0.1:${(server.httpServer?.address() as AddressInfo).port}`);
  project.onTestsRerun(() => {
    bundled = site = undefined;
    server.environments.client.moduleGraph.invalidateAll();
  });

  return async () => {
    await server.close();
    rmSync(siteFolder, { recursive: true });
  };
}
