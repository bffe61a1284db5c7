// Node 20 cannot run TypeScript, so Vite loads the benchmark.
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));
const loader = await createServer({
  root,
  configFile: false,
  logLevel: 'error',
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, watch: null, ws: false },
});
try {
  await loader.ssrLoadModule('/bench/run.ts');
} finally {
  await loader.close();
}
