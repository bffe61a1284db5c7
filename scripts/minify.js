// What the package's build and the site's both do to make a small script, so that they give the same bytes.

import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { minify } from 'terser';
import terser from 'terser/package.json' with { type: 'json' };

const CACHE = fileURLToPath(new URL('../node_modules/.cache/pocketcase', import.meta.url));

/**
 * Terser takes a further 3 % off what the bundler has minified. It takes several seconds, so its answer is kept.
 * @param {string} code
 * @param {import('terser').MinifyOptions} options
 * @returns {Promise<string>}
 */
export async function compress(code, options) {
  const hash = createHash('sha256').update(JSON.stringify([terser.version, options, code]));
  const kept = join(CACHE, `${hash.digest('hex')}.js`);
  if (!existsSync(kept)) {
    // Another build may be reading it, so it gets its name only when it is whole.
    const unfinished = join(CACHE, randomUUID());
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(unfinished, (await minify(code, options)).code ?? '');
    renameSync(unfinished, kept);
  }
  return readFileSync(kept, 'utf8');
}

/**
 * Shaders and the element's style sheet are strings to a minifier, so this takes their comments and indents out.
 * @type {import('vite').Plugin}
 */
export const bareTexts = {
  name: 'bare-texts',
  load: {
    order: 'pre',
    filter: { id: /\.(frag|vert|css)\?raw$/ },
    handler(id) {
      const source = readFileSync(id.replace('?raw', ''), 'utf8');
      const bare = id.includes('.css')
        ? transformSync(source, { loader: 'css', minify: true }).code
        : source.replace(/ *\/\/.*/g, '').replace(/\n\s+/g, '\n');
      return `export default ${JSON.stringify(bare)};`;
    },
  },
};
