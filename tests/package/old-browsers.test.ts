import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { followImports } from '../../scripts/follow-imports.js';
import { built, runNode } from '../support/run.js';

/** Safari parses the first two from 16.4. The rest came after Safari 15.4, Chrome 95 or Firefox 93. */
const TOO_NEW = {
  lookbehind: /\(\?<[=!]/,
  'static block': /\bstatic\s*\{/,
  'array method': /\.(toSorted|toReversed|toSpliced|with|findLast|findLastIndex)\(/,
  'set method': /\.(union|intersection|difference|symmetricDifference|isSubsetOf|isSupersetOf|isDisjointFrom)\(/,
  'other built-in': /\b(Object|Map)\.groupBy|Promise\.(withResolvers|try)|Array\.fromAsync|\.(is|to)WellFormed\(/,
  'DOM API': /AbortSignal\.(timeout|any)|URL\.(canParse|parse)\b|\.roundRect\(|\bstructuredClone\(|new OffscreenCanvas/,
};

const read = (file) => readFileSync(join(built, file), 'utf8');
const tooNewIn = (files) =>
  files.flatMap((file) =>
    Object.entries(TOO_NEW).flatMap(([name, sign]) => (sign.test(read(file)) ? `${file}: ${name}` : [])),
  );

test('nothing in the package that a page loads is too new for the oldest browsers', () => {
  const entries = Object.entries(manifest.exports).flatMap(([path, target]) =>
    path === './golden' ? [] : (target.default ?? []),
  );
  expect(tooNewIn([...followImports(built, entries).files])).toEqual([]);
});

test('nor is anything in the site', async () => {
  const { status, stderr } = await runNode(['node_modules/vite/bin/vite.js', 'build']);
  expect(status, stderr).toBe(0);
  const scripts = readdirSync(join(built, 'site-build'), { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(scripts).toContain('service-worker.js');
  expect(tooNewIn(scripts.map((name) => join('site-build', name)))).toEqual([]);
});

test("an export rewrites a scene's newer syntax", async () => {
  writeFileSync(
    join(built, 'new.js'),
    'class A { static { A.ink = 7 } } export default { draw: (s) => s.clear(A.ink) }',
  );
  const { status, stderr } = await runNode([manifest.bin.pocketcase, 'export', 'new.js', '--out', 'new.html']);
  expect(status, stderr).toBe(0);
  expect([tooNewIn(['new.js']), tooNewIn(['new.html'])]).toEqual([['new.js: static block'], []]);
});

test('the classic script parses as ES2018', () => {
  const config = { languageOptions: { ecmaVersion: 2018, sourceType: 'script' } };
  expect(new Linter().verify(read('dist/pocketcase.classic.js'), config)).toEqual([]);
});
