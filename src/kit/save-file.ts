import type { HostStorage } from '../element/scene.js';

/** Why a save cannot be read: it is damaged, or a newer version of the game wrote it. */
export type SaveProblem = 'damaged' | 'newer';

/** The error for a save that cannot be read. */
export class SaveError extends Error {
  /** Makes the error, with a message for its problem. By default it has no cause. */
  constructor(
    /** Why the save cannot be read. */
    readonly problem: SaveProblem,
    options?: ErrorOptions,
  ) {
    super(problem === 'newer' ? 'The save is from a newer version' : 'The save is damaged', options);
  }
}

/** Where a game's save is stored, and how it is read. */
export interface SaveFormat<Data> {
  /** Where it is stored. */
  key: string;
  /** The current version of the data, as a whole number. */
  version: number;
  /** For each older version, a function that turns its data into the next version's. Default: none. */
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

  /** Reads the stored save, or starts a new one if there is none. */
  constructor(storage: HostStorage, format: SaveFormat<Data>) {
    this.#storage = storage;
    this.#format = format;
    this.#key = format.key;
    this.#data = format.parse({});
    this.refresh();
  }

  /** The save's contents. Use `change` to alter them. */
  get data(): Data {
    return this.#data;
  }

  /** True where saving works, but the browser forgets the save when it quits. False by default. */
  get temporary(): boolean {
    return this.#storage.temporary ?? false;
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
      // A newer save, or a damaged one that cannot be copied aside, stays in place, and this game uses another key.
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
