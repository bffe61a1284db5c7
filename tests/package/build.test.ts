import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { bundleElement } from '../../scripts/bundle-element.js';
import { built, runNode } from '../support/run.js';

const ELEMENT_CEILING = 64_000;
const HOOK_LANGUAGES = ['pl', 'tr', 'ja', 'ko', 'zh-Hans'];

/** One name that each entry point must give. */
const NAMES = {
  pocketcase: 'PocketCase',
  'pocketcase/layout': 'layoutCase',
  'pocketcase/palette': 'themes',
  'pocketcase/kit': 'Screen',
  'pocketcase/hook': 'parseLevel',
  'pocketcase/golden': 'runGolden',
  'pocketcase/dist/pocketcase.js': 'PocketCase',
  'pocketcase/dist/pocketcase.full.js': 'PocketCase',
  'pocketcase/dist/pocketcase.classic.js': 'PocketCase',
  'pocketcase/dist/kit.js': 'Switcher',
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
  const exported = entry.endsWith('.classic.js') ? 'pocketcase' : 'loaded';
  const code = `const loaded = await import('${entry}'); console.log(...Object.keys(${exported}))`;
  const names = await node('--input-type=module', '-e', code);
  expect(names.split(/\s/)).toContain(NAMES[entry]);
});

test.each([
  ['pocketcase', 'PocketCase', ['./pocketcase.extras.js']],
  ['pocketcase.extras', 'PageSource', []],
  ['pocketcase.full', 'PocketCase', []],
  ['kit', 'Switcher', []],
  ['hook', 'hook', HOOK_LANGUAGES.map((tag) => `./hook.${tag}.js`)],
])('dist/%s.js is minified, gives %s by itself, and may later import only %j', async (name, exported, imports) => {
  const code = readFileSync(join(built, 'dist', `${name}.js`), 'utf8');
  expect(code).not.toMatch(/^\s*(function|const|class) \w{4,}\s*[({]/m);
  expect([...code.matchAll(/\bimport\s*\(.(.*?).\)/g)].map(([, path]) => path)).toEqual(imports);
  // A module at a data: address can resolve neither packages nor relative paths.
  const alone = `await import('data:text/javascript;base64,' + fs.readFileSync('dist/${name}.js', 'base64'))`;
  expect(await node('-e', `(async () => console.log(...Object.keys(${alone})))()`)).toContain(exported);
});

test.each([
  ['pocketcase', ELEMENT_CEILING],
  ['pocketcase.extras', 32_000],
  // It cannot import, so it has the extras inside. Its older syntax also spells out each private field.
  ['pocketcase.classic', 94_000],
  ['hook', 90_000],
])('dist/%s.js is at most %i bytes, gzipped', (name, limit) => {
  expect(gzipSync(readFileSync(join(built, 'dist', `${name}.js`))).length).toBeLessThanOrEqual(limit);
});

test.each([
  ['hook.js', /TakWolf.*Open Font License/],
  ...['hook.ja.js', 'hook.ko.js', 'hook.zh-Hans.js', 'hook.licenses.md'].map((name) => [
    name,
    /TakWolf[^]*PERMISSION & CONDITIONS/,
  ]),
])("dist/%s has the font's credit and licence", (name, words) => {
  expect(readFileSync(join(built, 'dist', name), 'utf8')).toMatch(words);
});

test.each([
  ['pocketcase/hook', "'pocketcase/hook'", 'ja'],
  ['dist/hook.js', "'pocketcase/dist/hook.js'", 'ja'],
  [
    'dist/hook.js, with no file beside it,',
    "'data:text/javascript;base64,' + fs.readFileSync('dist/hook.js', 'base64')",
    'de',
  ],
])('%s starts in the best language that it can load', async (_, specifier, language) => {
  const code = `
    const [{ hook }, { memoryHost }] = [await import(${specifier}), await import('pocketcase/kit')];
    const scene = hook();
    let language;
    scene.start(memoryHost({ languages: ['ja-JP', 'de'], label: (names) => (language = names.language) }));
    const no = () => false;
    process.once('beforeExit', () => {
      scene.update({ presses: [], pressed: no, held: no, repeated: no });
      console.log(language);
    });`;
  expect((await node('-e', `(async () => {${code}})()`)).trim()).toBe(language);
});

test(`a bundler makes at most ${ELEMENT_CEILING} bytes of the element and its dependencies without the extras, gzipped`, async () => {
  const chunks = await bundleElement(built);
  const code = chunks.join('');
  expect(code).toContain('customElements.define');
  expect(code).not.toContain('has drawn nothing');
  // A dependency that was left out would be imported by its name.
  expect(code).not.toMatch(/\b(from|import)\s*["'][\w@]/);
  expect(chunks.reduce((sum, chunk) => sum + gzipSync(chunk).length, 0)).toBeLessThanOrEqual(ELEMENT_CEILING);
});
