import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { buildSkins } from './build-skins.js';
import { elementManifest } from './element-manifest.js';
import { fontLicences, hookLanguages } from './languages-plugin.js';
import { bareTexts, compress } from './minify.js';

const ELEMENT = 'src/element/index.ts';
/** The second file of dist/pocketcase.js, and how the element's source imports it. */
const EXTRAS = {
  name: 'pocketcase.extras',
  entry: 'src/element/extras.ts',
  import: /\/extras\.js$/,
};

/**
 * Minified files for a script tag. Each is built alone and has its own copy of what they share, so that pocketcase.js
 * can be renamed. They import nothing but the element's extras and Hook's further languages, such as hook.ja.js.
 */
const BUNDLES = {
  pocketcase: ELEMENT,
  [EXTRAS.name]: EXTRAS.entry,
  'pocketcase.full': ELEMENT,
  kit: 'src/kit/index.ts',
  hook: 'src/hook/index.ts',
};

/** @type {import('vite').Plugin} */
const extrasBeside = {
  name: 'extras-beside',
  resolveId: {
    order: 'pre',
    filter: { id: EXTRAS.import },
    handler: () => ({ id: `./${EXTRAS.name}.js`, external: true }),
  },
};

/**
 * Safari 15 lacks only a few parts of this, which a test keeps out. Given Safari 15 itself, the bundler would rewrite
 * every private field, and add 4 kB.
 */
const TARGET = 'es2022';

const CLASSIC = 'pocketcase.classic.js';
/** Browsers too old to run the element still parse this syntax, so that the element can say so. */
const CLASSIC_TARGET = 'es2018';
const CLASSIC_TYPES = `import type * as element from './types/element/index.js';

declare global {
  /** The exports of the element's module. */
  var pocketcase: typeof element;
}
`;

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
 * @param {import('vite').Plugin[]} plugins
 * @returns {Promise<void>}
 */
async function write(options, plugins = []) {
  await build({
    root,
    plugins: [bareTexts, hookLanguages, ...plugins],
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: { target: TARGET, outDir: dist, emptyOutDir: false, ...options },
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

/**
 * @param {string} name a file in dist/
 * @param {import('terser').MinifyOptions} options
 * @returns {Promise<void>}
 */
async function compressFile(name, options) {
  writeFileSync(join(dist, name), await compress(readFileSync(join(dist, name), 'utf8'), options));
}

/**
 * @param {{ name: string }} chunk named after its import, such as `ja.json_pack`
 * @returns {string}
 */
const languageFileName = (chunk) => `hook.${chunk.name.replace(/\..*/, '')}.js`;

rmSync(dist, { recursive: true, force: true });

await write({
  outDir: join(dist, 'lib'),
  minify: false,
  lib: { entry: entries, formats: ['es'] },
  rolldownOptions: { external: isDependency, output: { chunkFileNames: 'shared/[name]-[hash].js' } },
});

chmodSync(join(root, manifest.bin.pocketcase), 0o755);
buildSkins(root);

for (const [name, entry] of Object.entries(BUNDLES)) {
  await write(
    {
      lib: { entry, formats: ['es'], fileName: () => `${name}.js` },
      license: { fileName: `${name}.licenses.md` },
      // Library mode keeps white space unless told otherwise.
      rolldownOptions: {
        output: { minify: true, codeSplitting: name === 'hook', chunkFileNames: languageFileName },
      },
    },
    name === 'pocketcase' ? [extrasBeside] : [],
  );
  await compressFile(`${name}.js`, { module: true });
}
appendFileSync(join(dist, 'hook.licenses.md'), `\n${fontLicences()}`);

// A page that is opened from disk can load no module.
await write({
  target: CLASSIC_TARGET,
  lib: { entry: ELEMENT, formats: ['iife'], name: 'pocketcase', fileName: () => CLASSIC },
  // The footer sets the global also when a bundler takes the file for a module.
  rolldownOptions: { output: { minify: true, strict: true, footer: 'globalThis.pocketcase = pocketcase;' } },
});
// A browser reads a classic script in its page's encoding, and only ASCII means the same in all of them.
await compressFile(CLASSIC, { compress: { passes: 3 }, format: { ascii_only: true } });
writeFileSync(join(dist, CLASSIC.replace(/js$/, 'd.ts')), CLASSIC_TYPES);

writeFileSync(join(root, manifest.customElements), elementManifest());

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd: root, stdio: 'inherit' });
