import type { HostStorage } from '../element/storage.js';

export type SaveProblem = 'damaged' | 'newer';

export class SaveError extends Error {
  constructor(
    readonly problem: SaveProblem,
    options?: ErrorOptions,
  ) {
    super(problem === 'newer' ? 'The save is from a newer version' : 'The save is damaged', options);
  }
}

export interface SaveFormat<Data> {
  /** Where it is stored. */
  key: string;
  version: number;
  /** For each older version, a function that turns its data into the next version's. */
  migrations?: Readonly<Record<number, (data: object) => object>>;
  /** Checks the current version's data, and throws if it is damaged. Given `{}`, it makes a new save. */
  parse(data: object): Data;
}

/** A game's save: JSON with a `version`. One that cannot be read is never overwritten. */
export class SaveFile<Data extends object> {
  /** Why the stored save could not be used, if it could not. */
  problem: SaveProblem | undefined;
  readonly #storage: HostStorage;
  readonly #format: SaveFormat<Data>;
  #key: string;
  #data: Data;
  /** The stored text that `data` matches. */
  #text: string | undefined;

  constructor(storage: HostStorage, format: SaveFormat<Data>) {
    this.#storage = storage;
    this.#format = format;
    this.#key = format.key;
    this.#data = format.parse({});
    this.refresh();
  }

  get data(): Data {
    return this.#data;
  }

  /** Takes in what another tab may have stored. */
  refresh(): void {
    const text = this.#storage.get(this.#key);
    if (text === undefined || text === this.#text) return;
    try {
      this.#data = this.parse(text);
      this.#text = text;
    } catch (error) {
      this.problem = (error as SaveError).problem;
      // A newer version's save stays where that version will look for it. So does one that there is no room to move.
      if (this.problem === 'damaged' && this.#keepAside(text)) this.#write();
      else {
        this.#key += `:v${this.#format.version}`;
        this.refresh();
      }
    }
  }

  /** Applies a change to the latest stored save, so that two tabs lose none of each other's. */
  change(edit: (data: Data) => Data): void {
    this.refresh();
    this.#data = edit(this.#data);
    this.#write();
  }

  /** The save as text, to store or export. */
  format(): string {
    return JSON.stringify({ version: this.#format.version, ...this.#data });
  }

  /** Reads and migrates a save's text, without storing it. Throws a `SaveError`. */
  parse(text: string): Data {
    const format = this.#format;
    try {
      const { version, ...rest } = JSON.parse(text.trim()) as { version: unknown };
      if (typeof version !== 'number' || !Number.isInteger(version)) throw new TypeError('It has no version');
      if (version > format.version) throw new SaveError('newer');
      let data: object = rest;
      for (let from = version; from < format.version; from++) {
        const migrate = format.migrations?.[from];
        if (!migrate) throw new RangeError(`There is no migration from version ${from}`);
        data = migrate(data);
      }
      return format.parse(data);
    } catch (cause) {
      throw cause instanceof SaveError ? cause : new SaveError('damaged', { cause });
    }
  }

  #write(): void {
    this.#text = this.format();
    this.#storage.set(this.#key, this.#text);
  }

  #keepAside(text: string): boolean {
    for (let copy = 1; ; copy++) {
      const key = `${this.#format.key}:damaged:${copy}`;
      if ((this.#storage.get(key) ?? text) === text) return this.#storage.set(key, text);
    }
  }
}
