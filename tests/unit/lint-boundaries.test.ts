import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, onTestFinished, test } from 'vitest';

// The project's own settings, less type information, which files that are not on disk cannot have.
const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked });

async function brokenRules(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${file}.ts` });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

test.each([
  ['layout/a', "export { x } from '../render/x.js';"],
  ['screen/deep/a', "export type { X } from '../../input/x.js';"],
  ['render/a', "import '../element/index.js';"],
  ['element/a', "import '../hook/index.js';"],
  ['kit/a', "import '../../src/hook/rules/index.js';"],
  ['golden/a', "import '../cli/x.js';"],
  ['kit/a', "import 'pocketcase/hook';"],
  ['element/a', "import 'node:fs';"],
  ['hook/a', "import '../site/x.js';"],
  ['hook/a', "import '../screen/index.js';"],
  ['hook/draw/a', "import '../../kit/tween.js';"],
  ['hook/a', "export type { X } from '../element/scene.js';"],
  ['hook/a', "export { X } from '../element/index.js';"],
])('%s may not %s', async (file, code) => {
  expect(await brokenRules(file, code)).toEqual(['no-restricted-imports']);
});

test.each(["await import('../hook/index.js');", "export type X = import('../hook/index.js').X;"])(
  'nor may the element %s',
  async (code) => {
    expect(await brokenRules('element/a', code)).toEqual(['no-restricted-syntax']);
  },
);

test.each([
  ['site/a', "import '../hook/index.js';"],
  ['element/a', "import '../layout/index.js';"],
  ['layout/a', "import '../palette/roles.js';"],
  ['golden/a', "import 'node:fs';"],
  ['hook/draw/a', "import '../../kit/index.js'; import '../rules/index.js';"],
  ['hook/a', "export type { Scene } from '../element/index.js';"],
  ['element/a', 'export const now = performance.now();'],
])('%s may %s', async (file, code) => {
  expect(await brokenRules(file, code)).toEqual([]);
});

test.each(['layout', 'palette', 'screen', 'hook/rules'])('%s has no DOM, clock or chance', async (folder) => {
  for (const value of ['document.body', 'globalThis.window', 'Date.now()', 'performance.now()', 'Math.random()']) {
    const broken = await brokenRules(`${folder}/a`, `export const value = ${value};`);
    expect(broken, value).toEqual([expect.stringMatching(/^no-restricted-(globals|properties)$/)]);
  }
});

test('source needs return types and may not use any', async () => {
  expect(await brokenRules('kit/a', 'export function same(x: any) { return x; }')).toEqual([
    '@typescript-eslint/explicit-function-return-type',
    '@typescript-eslint/no-explicit-any',
  ]);
});

/** The rules that a.ts breaks, among these files. A cycle can only be found in files that are on disk. */
async function brokenAmong(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'pocketcase-lint-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, 'src/kit'), { recursive: true });
  for (const [name, code] of Object.entries(files)) writeFileSync(join(cwd, `src/kit/${name}.ts`), code);
  const overrideConfigFile = resolve('eslint.config.js');
  const linter = new ESLint({ cwd, overrideConfigFile, overrideConfig: ts.configs.disableTypeChecked });
  const [{ messages }] = await linter.lintFiles('src/kit/a.ts');
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

const valueFrom = (file) => `import { ${file} } from './${file}.js'; export const copy = ${file};`;
const typeFrom = (file) => `import type { Thing } from './${file}.js'; export type Things = Thing[];`;

test.each([
  ['values', { a: valueFrom('b'), b: valueFrom('a') }],
  ['types alone', { a: typeFrom('b'), b: typeFrom('a') }],
  ['three files', { a: valueFrom('b'), b: "export type { Thing } from './c.js';", c: typeFrom('a') }],
  ['import()', { a: valueFrom('b'), b: "export const b = import('./a.js');" }],
])('a cycle through %s is refused', async (_, files) => {
  expect(await brokenAmong(files)).toEqual(['import-x/no-cycle']);
});

test('two paths to one file are no cycle', async () => {
  expect(await brokenAmong({ a: valueFrom('b') + typeFrom('c'), b: typeFrom('c'), c: 'export {};' })).toEqual([]);
});

test('a type cannot hide a cycle in import()', async () => {
  expect(await brokenRules('kit/a', "export type B = import('./b.js').B;")).toEqual(['no-restricted-syntax']);
});
