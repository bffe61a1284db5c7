import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import targets from '../src/export/browser-targets.json' with { type: 'json' };

/**
 * Adds the service worker to a built site, with the list of its files and a version that changes when any of them does.
 * @param {string} source
 * @returns {import('vite').Plugin}
 */
export function offline(source) {
  return {
    name: 'offline',
    apply: 'build',
    async writeBundle({ dir = '' }) {
      const outfile = join(dir, 'service-worker.js');
      const paths = readdirSync(dir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name))
        .filter((path) => path !== outfile)
        .sort();
      const hash = createHash('sha256');
      for (const path of paths) hash.update(readFileSync(path));
      const files = paths.map((path) => relative(dir, path).replaceAll(sep, '/'));
      const define = { FILES: JSON.stringify(files), VERSION: JSON.stringify(hash.digest('hex').slice(0, 12)) };
      await build({ entryPoints: [source], outfile, define, bundle: true, minify: true, target: targets });
    },
  };
}
