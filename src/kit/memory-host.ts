import type { Host } from '../element/host.js';
import type { HostStorage } from '../element/storage.js';

/** Storage that lasts as long as the object does. */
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

/** A silent host for a scene with no case round it, as in a test. */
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
