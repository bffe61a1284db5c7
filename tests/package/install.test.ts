import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { decode } from 'fast-png';
import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { built, runNode, useCommand } from '../support/run.js';

const { folder } = useCommand();
/** A user's shell knows nothing of the `npm test` that this runs in. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|NODE_ENV|GIT_)/.test(name)),
);
const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env, shell: process.platform === 'win32' });
const entries = Object.keys(manifest.exports).filter((path) => !path.endsWith('.json'));

let tarball;
beforeAll(async () => {
  await run(built, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  tarball = join(folder, `${manifest.name}-${manifest.version}.tgz`);
});

/** A repository of the sources alone, so that npm has to build them. */
async function repository() {
  const path = join(folder, 'repository');
  cpSync(built, path, { recursive: true, filter: (file) => !/[\\/](node_modules|dist|golden-report)$/.test(file) });
  await run(path, 'git', 'init');
  await run(path, 'git', 'add', '.');
  await run(path, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');
  return `git+${pathToFileURL(path)}`;
}

describe.each(['tarball', 'git'])('installed from a %s', (from) => {
  const project = join(folder, from);
  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
    await run(
      project,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      from === 'git' ? await repository() : tarball,
    );
  }, 480_000);

  test('every entry point imports in plain Node', async () => {
    const imports = entries.map((path) => `import '${path.replace('.', 'pocketcase')}';`).join('');
    expect(await runNode(['--input-type=module', '-e', imports], { cwd: project })).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test('a Vite project shows Hook in a case, just as npx pocketcase shot does', async () => {
    writeFileSync(
      join(project, 'index.html'),
      '<!doctype html><body style="margin: 0"><pocket-case style="height: 100vh"></pocket-case><script type="module" src="main.js"></script>',
    );
    writeFileSync(
      join(project, 'main.js'),
      "import 'pocketcase'; import { hook } from 'pocketcase/hook'; document.querySelector('pocket-case').scene = hook({ level: 1 });",
    );
    await build({ root: project, configFile: false, logLevel: 'error' });
    const shot = async (out, ...page) => {
      await run(project, 'npx', '--no', 'pocketcase', 'shot', '--size', '300x200', '--out', out, ...page);
      return decode(readFileSync(join(project, out)));
    };
    const [own, bundled] = [await shot('own.png'), await shot('bundled.png', 'dist/index.html')];
    expect(new Set(own.data).size).toBeGreaterThan(16);
    expect(Buffer.compare(own.data, bundled.data)).toBe(0);
  });

  test('a bundler that imports only the element takes in nothing of Hook or the tools', async () => {
    writeFileSync(join(project, 'element.js'), "import 'pocketcase';");
    const options = { write: false, minify: false, rolldownOptions: { input: join(project, 'element.js') } };
    const { output } = await build({ root: project, configFile: false, logLevel: 'error', build: options });
    expect(output[0].code).toContain('customElements.define');
    expect(output[0].code).not.toMatch(/coral-cove|jellyfish|puppeteer|commander|oklab/i);
  });
});

test.each([
  ['publint', '--strict'],
  ['attw', '--quiet'],
])('%s finds nothing', async (tool, flag) => {
  await expect(run(built, resolve('node_modules/.bin', tool), tarball, flag)).resolves.toBeDefined();
});

test('custom-elements.json describes the tag', () => {
  const [{ path, declarations }] = JSON.parse(readFileSync(join(built, manifest.customElements), 'utf8')).modules;
  const { tagName, attributes, events, members } = declarations.find(({ name }) => name === 'PocketCase');
  const names = (list) => list.map(({ name }) => name);
  expect([tagName, existsSync(join(built, path))]).toEqual(['pocket-case', true]);
  expect(names(attributes).sort()).toEqual(['keyboard', 'keys', 'palette', 'pico8', 'screen', 'send-keys', 'theme']);
  expect(names(events).sort()).toEqual(['buttondown', 'buttonup', 'error', 'layoutchange']);
  expect(names(members)).toEqual(expect.arrayContaining(['scene', 'layout', 'ready', 'press', 'screenshot']));
});
