import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { built, runNode } from '../support/run.js';

/** One name that each entry point must give. */
const NAMES = {
  pocketcase: 'PocketCase',
  'pocketcase/layout': 'layoutCase',
  'pocketcase/palette': 'themes',
  'pocketcase/kit': 'Screen',
  'pocketcase/hook': 'parseLevel',
  'pocketcase/golden': 'runGolden',
  'pocketcase/dist/pocketcase.js': 'PocketCase',
  'pocketcase/dist/hook.js': 'hook',
};

async function node(...args) {
  const { status, stdout, stderr } = await runNode(args);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const entries = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => path.replace('.', 'pocketcase'));

test.each(entries)('%s imports in plain Node', async (entry) => {
  const names = await node('--input-type=module', '-e', `console.log(...Object.keys(await import('${entry}')))`);
  expect(names.split(/\s/)).toContain(NAMES[entry]);
});

test.each(['pocketcase', 'hook'])('dist/%s.js is minified and needs no other file', async (name) => {
  const code = readFileSync(join(built, 'dist', `${name}.js`), 'utf8');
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
  writeFileSync(join(built, 'user.ts'), lines.join('\n'));
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipDefaultLibCheck', '--module', 'nodenext'];
  expect(await node('node_modules/typescript/bin/tsc', ...flags, 'user.ts')).toBe('');
}, 240_000);

test.each([
  ['pocketcase', 64_000],
  ['hook', 90_000],
])('dist/%s.js is at most %i bytes, gzipped', (name, limit) => {
  expect(gzipSync(readFileSync(join(built, 'dist', `${name}.js`))).length).toBeLessThanOrEqual(limit);
});
