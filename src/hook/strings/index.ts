import { Translator } from '../../kit/index.js';
import type daily from './daily/en.json';
import type gallery from './gallery/en.json';
import type menus from './menus/en.json';
import type names from './names/en.json';
import type play from './play/en.json';

export type TextKey = keyof (typeof daily & typeof gallery & typeof menus & typeof names & typeof play);

/** Each language's name for itself. English is first, so the others fall back on it. */
export const LANGUAGES = {
  en: 'English',
  fr: 'Français',
  de: 'Deutsch',
  es: 'Español',
  it: 'Italiano',
  'pt-BR': 'Português',
  ru: 'Русский',
};

const files = import.meta.glob<Record<string, string>>(['./*/*.json', '!./*/boxes.json'], {
  import: 'default',
  eager: true,
});

function tableOf(language: string): Partial<Record<TextKey, string>> {
  const parts = Object.entries(files).filter(([path]) => path.endsWith(`/${language}.json`));
  return Object.fromEntries(parts.flatMap(([, texts]) => Object.entries(texts)));
}

export function createTranslator(): Translator<TextKey> {
  return new Translator(Object.fromEntries(Object.keys(LANGUAGES).map((language) => [language, tableOf(language)])));
}
