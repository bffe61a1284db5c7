import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'vite';

/**
 * What a site built with Vite ships for `import 'pocketcase'`: minified, with the dependencies inside.
 * @param {string} root the folder of the built package
 * @returns {Promise<string>}
 */
export async function bundleElement(root) {
  const input = createRequire(join(root, 'package.json')).resolve('pocketcase');
  const result = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input, output: { codeSplitting: false } } },
  });
  if (!('output' in result)) throw new Error('Vite did not give one bundle.');
  return result.output[0].code;
}
