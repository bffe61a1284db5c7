import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { missingEnginePackages } from './engine-packages.js';

const missing = missingEnginePackages();
if (missing.length > 0) {
  console.error(
    `The Firefox and WebKit tests need Linux and some packages. On Debian:\n\n  sudo apt-get install ${missing.join(' ')}\n`,
  );
  process.exit(1);
}

// Xvfb keeps its screen in a file there, which the tests read as their screenshot.
const folder = mkdtempSync(join(tmpdir(), 'pocketcase-screen-'));
const xvfb = ['--auto-servernum', `--server-args=-screen 0 1900x1700x24 -dpi 96 -nocursor -fbdir ${folder}`];
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'tests/engines/vitest.config.ts'];
const { status } = spawnSync('xvfb-run', [...xvfb, process.execPath, ...vitest, ...process.argv.slice(2)], {
  cwd: fileURLToPath(new URL('..', import.meta.url)),
  // On a Wayland desktop the browsers would otherwise open there.
  env: { ...process.env, XVFB_SCREEN: join(folder, 'Xvfb_screen0'), GDK_BACKEND: 'x11', MOZ_ENABLE_WAYLAND: '0' },
  stdio: 'inherit',
});
rmSync(folder, { recursive: true, force: true });
process.exitCode = status ?? 1;
