// How long the browser keeps what a game saves.

/** Safari, and every browser on iOS, forgets the storage of another site's frame when it quits. Writes still succeed. */
export function isStorageTemporary(): boolean {
  // No call tells of this, so it goes by the browser's engine.
  const isWebKit = Reflect.get(navigator, 'vendor').startsWith('Apple');
  const outer = (location.ancestorOrigins as DOMStringList | undefined) ?? [];
  return isWebKit && Array.from(outer).some((origin) => origin !== window.origin);
}

let asked = false;

/** Asks the browser, once, not to clear this site's storage. Call it when a game saves, since Firefox asks the player. */
export function askForLastingStorage(): void {
  if (asked) return;
  asked = true;
  (navigator.storage as Partial<StorageManager> | undefined)?.persist?.().catch(() => undefined);
}
