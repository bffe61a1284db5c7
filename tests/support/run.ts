import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, inject } from 'vitest';
import manifest from '../../package.json';

/** The folder of the built package. */
export const built = inject('built');
export const bin = join(built, manifest.bin.pocketcase);

/** Runs Node as a user would, outside the test runner's environment. */
export function runNode(args, { cwd = built, env = {} } = {}) {
  const options = { cwd, env: { ...process.env, NODE_ENV: undefined, ...env }, maxBuffer: 1 << 26 };
  return new Promise((resolve) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    });
  });
}

/** An empty folder for the file's tests, and the `pocketcase` command, run in it. */
export function useCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'pocketcase-user-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return { folder, pocketcase: (...args) => runNode([bin, ...args], { cwd: folder }) };
}
