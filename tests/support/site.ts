import { preview } from 'vite';
import { afterAll, beforeAll, inject } from 'vitest';

/** The folder of the built site, which the first file that asks for it has built for all. Do not change it. */
export async function builtSite() {
  const response = await fetch(`${inject('origin')}/built-site`);
  const text = await response.text();
  if (!response.ok) throw new Error(`The site did not build: ${text}`);
  return text;
}

/** Serves the built site under a sub-path, and a policy that forbids inline style and script. Tells `found` its address. */
export function useSite(found: (url: string) => void) {
  let server;
  beforeAll(async () => {
    const headers = { 'Content-Security-Policy': "default-src 'self'; img-src data:" };
    server = await preview({
      configFile: false,
      logLevel: 'error',
      base: '/some/path/',
      build: { outDir: await builtSite() },
      preview: { host: '127.0.0.1', port: 0, headers },
    });
    found(server.resolvedUrls.local[0]);
  });
  afterAll(() => server?.close());
}
