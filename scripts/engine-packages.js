import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The Debian packages that the engine tests need, each with the programs that can stand for it. */
const PROGRAMS = {
  'firefox-esr': ['firefox-esr', 'firefox'],
  'webkit2gtk-driver': ['WebKitWebDriver'],
  xvfb: ['xvfb-run'],
  xauth: ['xauth'],
};

/**
 * @param {keyof typeof PROGRAMS} name
 * @returns {string | undefined} the path of the package's program
 */
export function programOf(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return PROGRAMS[name].flatMap((program) => folders.map((folder) => join(folder, program))).find(existsSync);
}

/** @returns {string[]} */
export function missingEnginePackages() {
  return /** @type {(keyof typeof PROGRAMS)[]} */ (Object.keys(PROGRAMS)).filter((name) => !programOf(name));
}
