import { readFileSync } from 'node:fs';
import * as analyzer from '@custom-elements-manifest/analyzer';

/** Its own types leave these two out. */
const { create, ts } =
  /** @type {{ create: (input: { modules: unknown[] }) => object, ts: typeof import('typescript') }} */ (
    /** @type {unknown} */ (analyzer)
  );

const SOURCE = new URL('../src/element/tag/pocket-case.ts', import.meta.url);
/** Where users find the class. */
const PUBLISHED = 'dist/lib/element/index.js';

/**
 * The text of custom-elements.json, from the element's doc comments. Editors complete the tag from it.
 * @returns {string}
 */
export function elementManifest() {
  const modules = [
    ts.createSourceFile(PUBLISHED, readFileSync(SOURCE, 'utf8'), ts.ScriptTarget.ES2022, true, ts.ScriptKind.TS),
  ];
  /** @type {(key: string, value: unknown) => unknown} */
  const publicOnly = (key, value) =>
    key === 'members' && Array.isArray(value)
      ? value.filter((/** @type {{ name: string }} */ { name }) => !/^#|Callback$/.test(name))
      : value;
  return JSON.stringify(create({ modules }), publicOnly, 2);
}
