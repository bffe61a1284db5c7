/** A function that is given what an event carries. */
type Listener<Value> = (value: Value) => void;

/** Typed events. `Types` maps each event's name to what it carries. */
export class Events<Types> {
  readonly #listeners: { [Name in keyof Types]?: readonly Listener<Types[Name]>[] } = Object.create(null) as object;

  /** Calls `listener` at each event of this name. Returns a function that stops listening. */
  on<Name extends keyof Types>(name: Name, listener: Listener<Types[Name]>): () => void {
    let listening = true;
    const entry: Listener<Types[Name]> = (value) => {
      if (listening) listener(value);
    };
    this.#listeners[name] = [...(this.#listeners[name] ?? []), entry];
    return () => {
      listening = false;
      this.#listeners[name] = this.#listeners[name]?.filter((other) => other !== entry);
    };
  }

  /** Calls the event's listeners at once, in the order in which they were added. */
  emit<Name extends keyof Types>(name: Name, value: Types[Name]): void {
    for (const listener of this.#listeners[name] ?? []) listener(value);
  }
}
