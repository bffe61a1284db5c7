import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { promisify } from 'node:util';

/** Builds once for all of tests/package, in a copy so that dist/ is left alone. Inside it, the package can import itself. */
export default async function buildPackage(project) {
  const copy = mkdtempSync(join(tmpdir(), 'pocketcase-'));
  const filter = (path) => !/^(\.git|dist|site-build|golden-report)$|node_modules$/.test(relative('.', path));
  cpSync('.', copy, { recursive: true, filter });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  await promisify(execFile)(process.execPath, ['scripts/build.js'], {
    cwd: copy,
    env: { ...process.env, NODE_ENV: undefined },
  });
  project.provide('built', copy);
  return () => rmSync(copy, { recursive: true });
}
