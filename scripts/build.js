import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { elementManifest } from './element-manifest.js';

/** Single minified files with no imports, for a script tag. */
const BUNDLES = { pocketcase: 'src/element/index.ts', kit: 'src/kit/index.ts', hook: 'src/hook/index.ts' };

/** `exports` and `bin` in package.json are the one table of entry points: dist/lib/NAME.js is built from src/NAME.ts. */
const entries = Object.fromEntries(
  [...Object.values(manifest.exports), { default: `./${manifest.bin.pocketcase}` }].flatMap((target) => {
    if (typeof target === 'string' || !target.default.startsWith('./dist/lib/')) return [];
    const name = target.default.replace(/^\.\/dist\/lib\/|\.js$/g, '');
    return [[name, `src/${name}.ts`]];
  }),
);

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = resolve(root, 'dist');

/**
 * @param {import('vite').BuildEnvironmentOptions} options
 * @returns {Promise<void>}
 */
async function write(options) {
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: { target: 'es2022', outDir: dist, emptyOutDir: false, ...options },
  });
}

/**
 * @param {string} id
 * @returns {boolean}
 */
function isDependency(id) {
  const names = Object.keys(manifest.dependencies);
  return id.startsWith('node:') || names.some((name) => id === name || id.startsWith(`${name}/`));
}

rmSync(dist, { recursive: true, force: true });

await write({
  outDir: join(dist, 'lib'),
  minify: false,
  lib: { entry: entries, formats: ['es'] },
  rolldownOptions: { external: isDependency, output: { chunkFileNames: 'shared/[name]-[hash].js' } },
});

chmodSync(join(root, manifest.bin.pocketcase), 0o755);

for (const [name, entry] of Object.entries(BUNDLES)) {
  await write({
    lib: { entry, formats: ['es'], fileName: name },
    license: { fileName: `${name}.licenses.md` },
    // Library mode keeps white space unless told otherwise.
    rolldownOptions: { output: { minify: true, codeSplitting: false } },
  });
}

writeFileSync(join(root, manifest.customElements), elementManifest());

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd: root, stdio: 'inherit' });
