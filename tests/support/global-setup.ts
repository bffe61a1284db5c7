import type { AddressInfo } from 'node:net';
import { createServer } from 'vite';
import type { TestProject } from 'vitest/node';
import { ensureBrowser } from '../../src/golden/browser/index.js';

declare module 'vitest' {
  interface ProvidedContext {
    browserPath: string;
    origin: string;
  }
}

/** Finds a browser and serves the repository to it, once for the whole run. */
export default async function setup(project: TestProject) {
  project.provide('browserPath', await ensureBrowser());

  // Nothing may reload a page under a test: no watcher, no hot updates, no re-bundling of dependencies.
  const server = await createServer({
    configFile: false,
    root: project.config.root,
    appType: 'mpa',
    logLevel: 'warn',
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null, forwardConsole: false },
  });
  await server.listen();
  project.provide('origin', `http://127.0.0.1:${(server.httpServer?.address() as AddressInfo).port}`);
  project.onTestsRerun(() => server.environments.client.moduleGraph.invalidateAll());

  return () => server.close();
}
