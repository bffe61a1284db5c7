import type { Button } from '../layout/types.js';
import type { Access } from './access.js';
import { sharedAudio } from './audio.js';
import { createStorage, type HostStorage } from './storage.js';

/** Names for screen readers: of the game as a whole, and of its buttons. `language` is theirs, such as `fr`. */
export type Labels = Partial<Record<Button | 'game' | 'language', string>>;

/** What the case offers to the scene inside it. */
export interface Host {
  /** The case's theme, 0–15. Setting it changes the case at once. */
  theme: number;
  /** Whether presses and `vibrate` shake the device. True at first. */
  vibration: boolean;
  /** Whether the player's system asks for less motion. It can change at any time. */
  readonly reducedMotion: boolean;
  /** The player's languages, the preferred one first. */
  readonly languages: readonly string[];
  readonly storage: HostStorage;
  /** Says something to screen readers. */
  announce(text: string): void;
  label(labels: Labels): void;
  vibrate(milliseconds: number): void;
  /** The page's AudioContext. Undefined until the player's first gesture, before which browsers allow no sound. */
  audio(): AudioContext | undefined;
}

const NOT_SAVING = 'Progress is not being saved: the browser refuses to store it.';

const hadGesture = (): boolean => (navigator.userActivation as UserActivation | undefined)?.hasBeenActive !== false;

export function createHost(element: { theme: number }, access: Access): Host {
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
      access.announce(NOT_SAVING);
    }),
    announce: (text) => {
      access.announce(text);
    },
    label: (labels) => {
      access.label(labels);
    },
    vibrate(milliseconds): void {
      if (host.vibration && 'vibrate' in navigator && hadGesture()) navigator.vibrate(milliseconds);
    },
    audio: () => (hadGesture() && 'AudioContext' in window ? sharedAudio() : undefined),
  };
  return host;
}
