import { hadGesture, type Speaker } from '../audio.js';
import { askForLastingStorage, isStorageTemporary } from '../storage-life.js';
import type { Host, HostStorage } from '../scene.js';
import type { Accessibility } from './accessibility.js';

const NOT_SAVING = 'Progress is not being saved: the browser refuses to store it.';

/** Makes the `Host` that a case gives to its scenes. */
export function createHost(element: { theme: number }, accessibility: Accessibility, speaker: Speaker): Host {
  const calm = matchMedia('(prefers-reduced-motion: reduce)');
  const host: Host = {
    get theme(): number {
      return element.theme;
    },
    set theme(theme: number) {
      element.theme = theme;
    },
    vibration: true,
    get reducedMotion(): boolean {
      return calm.matches;
    },
    get languages(): readonly string[] {
      return navigator.languages;
    },
    storage: createStorage(() => {
      console.warn(`<pocket-case>: ${NOT_SAVING}`);
      accessibility.announce(NOT_SAVING);
    }),
    announce: (text) => {
      accessibility.announce(text);
    },
    label: (labels) => {
      accessibility.label(labels);
    },
    vibrate(milliseconds): void {
      if (host.vibration && 'vibrate' in navigator && hadGesture()) navigator.vibrate(milliseconds);
    },
    audio: () => (hadGesture() && 'AudioContext' in window ? speaker.sharedContext() : undefined),
  };
  return host;
}

/** `refused` is called each time that saving stops working. */
function createStorage(refused: () => void): HostStorage {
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
        if (hadGesture()) askForLastingStorage();
        return true;
      } catch {
        fail(() => unsaved.set(key, value));
        return false;
      }
    },
    temporary: isStorageTemporary(),
    get persistent(): boolean {
      return persistent();
    },
  };
}
