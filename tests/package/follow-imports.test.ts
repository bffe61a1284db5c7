import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { followImports } from '../../scripts/follow-imports.js';
import { built, useCommand } from '../support/run.js';

const { folder } = useCommand();

test('every kind of import is followed, in code and in types, and nothing else is', () => {
  const files = {
    'a.js': `import 'one/deep'; export * from './b.js'; const text = "import 'no'"; // import 'never'`,
    'b.js': `export const later = () => import('./c.js');`,
    'c.js': `import { two } from '@scope/two/deep';`,
    'a.d.ts': `export declare const b: import('./b.js').B;`,
    'b.d.ts': `export type { B } from 'three';`,
  };
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
  expect(followImports(folder, ['./a.js', './a.d.ts'])).toEqual({
    files: new Set(Object.keys(files)),
    packages: new Set(['one', '@scope/two', 'three']),
  });
});

test('an entry point that needs Node is refused', () => {
  expect(() => followImports(built, ['dist/lib/golden/index.js'])).toThrow(/imports node:.*cannot run in a page/);
});
