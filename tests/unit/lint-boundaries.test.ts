import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';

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
