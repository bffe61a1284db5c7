import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ version: string, optional?: boolean, packages: Record<string, Manifest> }} Manifest */

/**
 * The locked packages that are absent or at another version, as after a clone, a pull or a broken-off install.
 * @param {string} root
 * @returns {string[]}
 */
export function missingPackages(root) {
  return Object.entries(readManifest(join(root, 'package-lock.json')).packages)
    .filter(([folder, locked]) => {
      if (folder === '' || locked.optional) return false;
      const manifest = join(root, folder, 'package.json');
      return !existsSync(manifest) || readManifest(manifest).version !== locked.version;
    })
    .map(([folder]) => folder);
}

/**
 * @param {string} file
 * @returns {Manifest}
 */
function readManifest(file) {
  /** @type {unknown} */
  const parsed = JSON.parse(readFileSync(file, 'utf8'));
  return /** @type {Manifest} */ (parsed);
}
