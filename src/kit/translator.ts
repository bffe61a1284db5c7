/** Texts in several languages. The first language is the one that the others fall back on. */
export class Translator<Key extends string> {
  /** The tags of all its languages. */
  readonly languages: readonly string[];
  readonly #tables: Readonly<Record<string, Partial<Record<Key, string>>>>;
  #language: string;

  /** `tables` has the texts for each language tag, such as `en` or `pt-BR`. */
  constructor(tables: Readonly<Record<string, Partial<Record<Key, string>>>>) {
    this.#tables = tables;
    this.languages = Object.keys(tables);
    this.#language = this.languages[0] ?? '';
  }

  /** The tag of the language in use. Default: the first. */
  get language(): string {
    return this.#language;
  }

  /** Switches to the first of the wanted languages that there is, in any region. */
  choose(wanted: readonly string[]): void {
    const base = (tag: string): string => tag.toLowerCase().replace(/[-_].*/, '');
    const matches = wanted.flatMap((tag) => [
      ...this.languages.filter((each) => each.toLowerCase() === tag.toLowerCase()),
      ...this.languages.filter((each) => base(each) === base(tag)),
    ]);
    this.#language = matches[0] ?? this.languages[0] ?? '';
  }

  /** A text, with each `{name}` in it replaced by its value. By default nothing is replaced. */
  text(key: Key, values?: Readonly<Record<string, string | number>>): string {
    const text = this.#tables[this.#language]?.[key] ?? this.#tables[this.languages[0] ?? '']?.[key] ?? key;
    return values ? text.replace(/\{(\w+)\}/g, (mark, name: string) => String(values[name] ?? mark)) : text;
  }
}
