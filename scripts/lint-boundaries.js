import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';

/** The folders of src/. Each may import from its own tier and from those below it. */
const TIERS = [
  ['cli', 'site'],
  ['golden', 'hook', 'preview', 'skin'],
  ['element', 'kit', 'export', 'clip'],
  ['render', 'input'],
  ['layout', 'palette', 'screen', 'text', 'engines'],
];
const NODE_FOLDERS = ['cli', 'golden'];
const PURE_FOLDERS = [
  'clip',
  'engines',
  'export',
  'layout',
  'palette',
  'preview',
  'screen',
  'skin',
  'text',
  'hook/rules',
  'hook/solver',
];

/** @typedef {{ regex: string, message: string, allowTypeImports?: boolean }} Ban */

/**
 * @param {string[]} folders
 * @returns {string} a pattern for the start of a relative import from one of them
 */
function into(folders) {
  return String.raw`(^|\/)\.\.\/(src\/)?(${folders.join('|')})\/`;
}

/** @type {Ban[]} */
const HOOK_BANS = [
  {
    regex: String.raw`${into(
      TIERS.slice(1)
        .flat()
        .filter((folder) => folder !== 'hook'),
    )}(?<!\/kit\/(?=index\.js$)|\/element\/(?=index\.js$))`,
    message: 'Hook uses only what any game can: kit/index.js, and types from element/index.js.',
  },
  {
    regex: String.raw`${into(['element'])}index\.js$`,
    message: 'Hook takes only types from the element.',
    allowTypeImports: true,
  },
];

/**
 * @param {string} folder
 * @param {string[]} above
 * @returns {import('eslint').Linter.Config}
 */
function importRules(folder, above) {
  /** @type {Ban[]} */
  const bans = folder === 'hook' ? [...HOOK_BANS] : [];
  if (above.length > 0) {
    bans.push({ regex: into(above), message: `Imports point one way: ${folder} may not use ${above.join(', ')}.` });
  }
  if (!NODE_FOLDERS.includes(folder)) bans.push({ regex: '^node:', message: `${folder} has to run in a page.` });
  bans.push({ regex: String.raw`^pocketcase($|\/)`, message: 'Import source files by their relative path.' });

  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: bans }],
      // The rule above does not see import().
      'no-restricted-syntax': [
        'error',
        ...bans.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex}/]`,
          message,
        })),
        { selector: 'TSImportType', message: 'Use `import type`, which the rules on folders and cycles can see.' },
      ],
    },
  };
}

const HARMLESS_GLOBALS = ['structuredClone', 'TextDecoder', 'TextEncoder'];
const message = 'Pure code touches no DOM, clock or chance: take the value as an argument.';

/** @type {import('eslint').Linter.Config} */
const purity = {
  files: PURE_FOLDERS.map((folder) => `src/${folder}/**`),
  rules: {
    'no-restricted-globals': [
      'error',
      ...Object.keys({ ...globals.browser, ...globals.node, Date: false, globalThis: false })
        .filter((name) => !HARMLESS_GLOBALS.includes(name))
        .map((name) => ({ name, message })),
    ],
    'no-restricted-properties': ['error', { object: 'Math', property: 'random', message }],
  },
};

/** @type {import('eslint').Linter.Config} */
const noCycles = {
  files: ['src/**/*.ts'],
  plugins: { 'import-x': importX },
  settings: {
    // Without these two, the rule follows no import of a TypeScript file, and so finds nothing.
    'import-x/extensions': ['.ts'],
    'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] } })],
  },
  rules: { 'import-x/no-cycle': ['error', { includeTypes: true }] },
};

export const boundaries = [
  ...TIERS.flatMap((tier, depth) => tier.map((folder) => importRules(folder, TIERS.slice(0, depth).flat()))),
  purity,
  noCycles,
];
