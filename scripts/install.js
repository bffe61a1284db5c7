// Runs before anything is installed, so it may use only Node itself.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { missingPackages } from './missing-packages.js';

const OLDEST_NODE = '20.19';
const root = fileURLToPath(new URL('..', import.meta.url));

if (process.versions.node.localeCompare(OLDEST_NODE, 'en', { numeric: true }) < 0) {
  console.error(`pocketcase needs Node ${OLDEST_NODE} or newer. This is Node ${process.versions.node}.`);
  process.exitCode = 1;
} else if (missingPackages(root).length > 0) {
  console.error('Installing the missing packages.');
  // Through a shell, because on Windows npm is a batch file.
  const command = 'npm install --no-save --include=dev --prefer-offline --no-audit --no-fund';
  const install = () => spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1;
  // npm does not retry a download that is cut off half-way, and keeps what did arrive.
  process.exitCode = install() && install();
}
