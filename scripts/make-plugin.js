import { build } from 'vite';
import { bareTexts, compress } from './minify.js';
import { siteFiles } from './site-files.js';

/**
 * The text of dist/pocketcase.full.js, from source. A test holds the two to the same bytes.
 * @param {string} root
 * @returns {Promise<string>}
 */
export async function elementScript(root) {
  const result = await build({
    root,
    plugins: [bareTexts],
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      target: 'es2022',
      write: false,
      lib: { entry: 'src/element/index.ts', formats: ['es'] },
      rolldownOptions: { output: { minify: true, codeSplitting: false } },
    },
  });
  const [bundle] = [result].flat();
  if (!bundle || !('output' in bundle)) throw new Error('Vite did not give one bundle.');
  return compress(bundle.output[0].code, { module: true });
}

/**
 * Gives the site `element/pocketcase.full.js`, which the Make page puts into its downloads.
 * @param {string} root the repository's folder
 * @returns {import('vite').Plugin}
 */
export function elementForMake(root) {
  return siteFiles('element', () => new Map([['pocketcase.full.js', () => elementScript(root)]]));
}
