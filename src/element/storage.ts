/** Text that outlives the page. It never throws: when the browser refuses, values are kept in memory. */
export interface HostStorage {
  get(key: string): string | undefined;
  /** False if the value could only be kept in memory. Undefined removes the key. */
  set(key: string, value: string | undefined): boolean;
  /** False while the browser refuses to read or write, so that progress is not being saved. */
  readonly persistent: boolean;
}

/** `refused` is called each time that saving stops working. */
export function createStorage(refused: () => void): HostStorage {
  const unsaved = new Map<string, string | undefined>();
  let readable = true;
  const persistent = (): boolean => readable && unsaved.size === 0;
  const fail = (note: () => void): void => {
    const worked = persistent();
    note();
    if (worked) refused();
  };
  return {
    get(key): string | undefined {
      if (unsaved.has(key)) return unsaved.get(key);
      try {
        return localStorage.getItem(key) ?? undefined;
      } catch {
        fail(() => (readable = false));
        return undefined;
      }
    },
    set(key, value): boolean {
      try {
        if (value === undefined) localStorage.removeItem(key);
        else localStorage.setItem(key, value);
        unsaved.delete(key);
        return true;
      } catch {
        fail(() => unsaved.set(key, value));
        return false;
      }
    },
    get persistent(): boolean {
      return persistent();
    },
  };
}
