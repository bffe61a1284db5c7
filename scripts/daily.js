import { buildSync } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

// The script is bundled, not imported through Vite, so that the solver's inner loops call each other directly.
const folder = mkdtempSync(join(tmpdir(), 'pocketcase-daily-'));
const outfile = join(folder, 'run.cjs');
try {
  const entry = fileURLToPath(new URL('daily/run.ts', import.meta.url));
  buildSync({ entryPoints: [entry], outfile, bundle: true, platform: 'node' });
  await import(pathToFileURL(outfile).href);
} finally {
  rmSync(folder, { recursive: true });
}
