// Makes the languages that Hook loads when they are chosen. Each has a file in src/hook/languages/, and is imported
// with `?name.json` for the language list, or with `?pack.json` for its texts. Both come with the glyphs that they use.
// Vite reads a module as JSON only if its whole id ends so.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { PixelFont } from './pixel-font.js';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));
const IMPORT = /\/languages\/[\w-]+\.json\?(name|pack)\.json$/;
const PLACEHOLDER = /\{\w+\}/g;

/** @typedef {{ name: string, font?: string }} LanguageFile */

/** @type {Map<string, PixelFont>} */
const fonts = new Map();
/** @type {Promise<{ module: typeof import('../src/screen/font.js') }> | undefined} */
let ownFont;

/**
 * @param {string} name
 * @returns {PixelFont}
 */
function openFont(name) {
  const font = fonts.get(name) ?? new PixelFont(name);
  fonts.set(name, font);
  return font;
}

/**
 * @param {string} path
 * @returns {unknown}
 */
function readJson(path) {
  try {
    // An accent may have been typed apart from its letter.
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(path)).normalize());
  } catch (cause) {
    throw new Error(`${path} cannot be read: ${/** @type {Error} */ (cause).message}`, { cause });
  }
}

/**
 * The glyphs that some texts need beyond the screen's own font. It throws if one of them cannot be had.
 * @param {Record<string, string>} texts
 * @param {string} tag
 * @param {string | undefined} font
 * @returns {Promise<import('../src/hook/ui/text.js').TallGlyphs>}
 */
export async function glyphsFor(texts, tag, font) {
  ownFont ??= runnerImport(join(SOURCE, 'screen/font.ts'), { configFile: false });
  const { GLYPHS } = (await ownFont).module;
  /** @type {Record<string, import('../src/hook/ui/text.js').TallGlyph>} */
  const glyphs = {};
  for (const [key, text] of Object.entries(texts)) {
    for (const character of text.replace(PLACEHOLDER, '')) {
      if (character === '\n' || GLYPHS.has(character) || character in glyphs) continue;
      const glyph = font === undefined ? undefined : openFont(font).glyph(character);
      if (!glyph) {
        const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
        throw new Error(
          `Hook's text "${key}" in ${tag} uses "${character}" (U+${code}), and ${font ?? "the screen's font"} has no glyph for it that fits a line. Reword the text.`,
        );
      }
      glyphs[character] = glyph;
    }
  }
  return glyphs;
}

/**
 * A language's texts from every folder, and those of them that are drawn and not only spoken.
 * @param {string} strings the folder of the folders
 * @param {string} tag
 * @param {(path: string) => void} watch
 * @returns {Record<'texts' | 'drawn', Record<string, string>>}
 */
function readTexts(strings, tag, watch) {
  /** @param {string} name */
  const merge = (name) => {
    const paths = readdirSync(strings).map((folder) => join(strings, folder, `${name}.json`));
    const found = paths.filter((path) => existsSync(path));
    found.forEach(watch);
    return Object.fromEntries(found.flatMap((path) => Object.entries(/** @type {object} */ (readJson(path)))));
  };
  const texts = merge(tag);
  const boxes = merge('boxes');
  return { texts, drawn: Object.fromEntries(Object.entries(texts).filter(([key]) => key in boxes)) };
}

/** @type {import('vite').Plugin} */
export const hookLanguages = {
  name: 'hook-languages',
  load: {
    order: 'pre',
    filter: { id: IMPORT },
    async handler(id) {
      const path = id.slice(0, id.lastIndexOf('?'));
      const tag = basename(path, '.json');
      const { name, font } = /** @type {LanguageFile} */ (readJson(path));
      // The licence is data and not a comment, so that no bundler parts it from the glyphs.
      if (id.endsWith('?name.json')) {
        const glyphs = await glyphsFor({ name }, tag, font);
        return JSON.stringify({ name, glyphs, licence: font && openFont(font).notice });
      }
      const { texts, drawn } = readTexts(join(dirname(path), '../strings'), tag, (each) => {
        this.addWatchFile(each);
      });
      const glyphs = await glyphsFor(drawn, tag, font);
      return JSON.stringify({ texts, glyphs, licence: font && openFont(font).licence });
    },
  },
};

/**
 * The credit and the licence of the fonts, as a section of Markdown.
 * @returns {string}
 */
export function fontLicences() {
  const folder = join(SOURCE, 'hook/languages');
  const files = readdirSync(folder).map((name) => /** @type {LanguageFile} */ (readJson(join(folder, name))));
  const names = [...new Set(files.flatMap(({ font }) => font ?? []))];
  const licences = new Set(names.map((name) => openFont(name).licence));
  return `## Glyphs from ${names.join(' and ')} (OFL-1.1)\n\n${[...licences].join('\n\n')}\n`;
}
