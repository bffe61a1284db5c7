import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json';

/** One name that each entry point must give. */
const NAMES = {
  pocketcase: 'PocketCase',
  'pocketcase/layout': 'layoutCase',
  'pocketcase/palette': 'themes',
  'pocketcase/kit': 'Screen',
  'pocketcase/hook': 'parseLevel',
  'pocketcase/dist/pocketcase.js': 'PocketCase',
  'pocketcase/dist/hook.js': 'hook',
};

// Built in a copy, so that the test leaves dist/ alone. Inside it, the package can import itself by name.
const copy = mkdtempSync(join(tmpdir(), 'pocketcase-'));

async function node(...args) {
  const options = { cwd: copy, env: { ...process.env, NODE_ENV: undefined } };
  const { stdout } = await promisify(execFile)(process.execPath, args, options).catch((error) => {
    throw new Error(error.stdout + error.stderr);
  });
  return stdout;
}

beforeAll(async () => {
  cpSync('.', copy, {
    recursive: true,
    filter: (path) => !['.git', 'node_modules', 'dist'].includes(relative('.', path)),
  });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  await node('scripts/build.js');
}, 240_000);
afterAll(() => rmSync(copy, { recursive: true }));

const entries = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => path.replace('.', 'pocketcase'));

test.each(entries)('%s imports in plain Node', async (entry) => {
  const names = await node('--input-type=module', '-e', `console.log(...Object.keys(await import('${entry}')))`);
  expect(names.split(/\s/)).toContain(NAMES[entry]);
});

test.each(['pocketcase', 'hook'])('dist/%s.js is minified and needs no other file', async (name) => {
  const code = readFileSync(join(copy, 'dist', `${name}.js`), 'utf8');
  expect(code).not.toMatch(/^\s*(function|const|class) \w{4,}\s*[({]/m);
  expect(code).not.toMatch(/\bimport\s*\(/);
  // A module at a data: address can resolve neither packages nor relative paths.
  const alone = `await import('data:text/javascript;base64,' + fs.readFileSync('dist/${name}.js', 'base64'))`;
  expect(await node('-e', `(async () => console.log(...Object.keys(${alone})))()`)).toContain(
    NAMES[`pocketcase/dist/${name}.js`],
  );
});

test('a strict TypeScript program finds the types of every entry point', async () => {
  const typed = entries.filter((entry) => !entry.endsWith('.js'));
  const lines = typed.map((entry, index) => `export { ${NAMES[entry]} as name${index} } from '${entry}';`);
  lines.push(`import { layoutCase } from 'pocketcase/layout';`, '// @ts-expect-error', `layoutCase({ width: '1' });`);
  writeFileSync(join(copy, 'user.ts'), lines.join('\n'));
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipDefaultLibCheck', '--module', 'nodenext'];
  expect(await node('node_modules/typescript/bin/tsc', ...flags, 'user.ts')).toBe('');
}, 240_000);
