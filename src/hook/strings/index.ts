import { Translator } from '../../kit/index.js';
import type { TallGlyphs } from '../ui/text.js';
import type daily from './daily/en.json';
import type gallery from './gallery/en.json';
import type menus from './menus/en.json';
import type names from './names/en.json';
import type play from './play/en.json';

export type TextKey = keyof (typeof daily & typeof gallery & typeof menus & typeof names & typeof play);

/** A language's texts, and the glyphs that they need beyond the screen's font. */
interface Pack {
  texts: Partial<Record<TextKey, string>>;
  glyphs: TallGlyphs;
}

/** The languages that are part of Hook's own file. English is first, so the others fall back on it. */
const BUILT_IN = {
  en: 'English',
  fr: 'Français',
  de: 'Deutsch',
  es: 'Español',
  it: 'Italiano',
  'pt-BR': 'Português',
  ru: 'Русский',
};
const builtInFiles = import.meta.glob<Record<string, string>>('./*/{en,fr,de,es,it,pt-BR,ru}.json', {
  import: 'default',
  eager: true,
});

const missing =
  (tag: string) =>
  (cause: unknown): never => {
    throw new Error(`Hook could not load a language. Put hook.${tag}.js beside hook.js, or check the network.`, {
      cause,
    });
  };

/** The other languages. Each import has its own `catch`, which tells a bundler that the file may be absent. */
const IMPORTS: Record<string, () => Promise<{ default: unknown }>> = {
  pl: () => import('../languages/pl.json?pack.json').catch(missing('pl')),
  tr: () => import('../languages/tr.json?pack.json').catch(missing('tr')),
  ja: () => import('../languages/ja.json?pack.json').catch(missing('ja')),
  ko: () => import('../languages/ko.json?pack.json').catch(missing('ko')),
  'zh-Hans': () => import('../languages/zh-Hans.json?pack.json').catch(missing('zh-Hans')),
};
const nameFiles = import.meta.glob<{ name: string; glyphs: TallGlyphs }>('../languages/*.json', {
  query: '?name.json',
  import: 'default',
  eager: true,
});

/** Each language's name for itself, by its tag. */
export const LANGUAGES: Readonly<Record<string, string>> = {
  ...BUILT_IN,
  ...Object.fromEntries(Object.keys(IMPORTS).map((tag) => [tag, nameFiles[`../languages/${tag}.json`]?.name ?? tag])),
};

/** The glyphs of those names, which the list of languages shows before any is loaded. */
export const NAME_GLYPHS = Object.values(nameFiles).reduce<TallGlyphs>(
  (all, { glyphs }) => ({ ...all, ...glyphs }),
  {},
);

function builtInPack(tag: string): Pack {
  const parts = Object.entries(builtInFiles).filter(([path]) => path.endsWith(`/${tag}.json`));
  return { texts: Object.fromEntries(parts.flatMap(([, texts]) => Object.entries(texts))), glyphs: {} };
}

const packs = new Map(Object.keys(BUILT_IN).map((tag) => [tag, builtInPack(tag)]));

/** Undefined for a language that is not loaded yet. */
export const packOf = (tag: string): Pack | undefined => packs.get(tag);

/** Makes a language ready for `packOf` and `createTranslator`. It rejects if the language's file cannot be had. */
export async function loadLanguage(tag: string): Promise<void> {
  const loaded = await IMPORTS[tag]?.();
  if (loaded) packs.set(tag, loaded.default as Pack);
}

/** A translator with the languages that are loaded by now. */
export function createTranslator(): Translator<TextKey> {
  return new Translator(Object.fromEntries([...packs].map(([tag, { texts }]) => [tag, texts])));
}

/** The tag of the first of the wanted languages that Hook has, loaded or not. */
export function nearestLanguage(wanted: readonly string[]): string {
  const all = new Translator(Object.fromEntries(Object.keys(LANGUAGES).map((tag) => [tag, {}])));
  all.choose(wanted);
  return all.language;
}
