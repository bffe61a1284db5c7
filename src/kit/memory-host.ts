import type { Host, HostStorage } from '../element/scene.js';

/** Storage that lasts as long as the object does. By default it starts empty. */
export function memoryStorage(values = new Map<string, string>()): HostStorage {
  return {
    persistent: true,
    get: (key) => values.get(key),
    set(key, value): boolean {
      if (value === undefined) values.delete(key);
      else values.set(key, value);
      return true;
    },
  };
}

/**
 * A silent host, for running a scene without a case, as in a test. By default it has the red theme, English and
 * empty storage.
 */
export function memoryHost(overrides: Partial<Host> = {}): Host {
  const nothing = (): undefined => undefined;
  return {
    theme: 8,
    vibration: true,
    reducedMotion: false,
    languages: ['en'],
    storage: memoryStorage(),
    announce: nothing,
    label: nothing,
    vibrate: nothing,
    audio: nothing,
    ...overrides,
  };
}
