import { Gamepads } from '../input/gamepads.js';
import { buttonForKey, DEFAULT_KEYS } from '../input/key-bindings.js';
import { belongsToPage, listenToKeyboard, type KeyTargets } from '../input/keyboard.js';
import { listenToPointers, type PointerTargets } from '../input/pointers.js';
import { readAttribute } from './attributes.js';
import { pointOf, type Fit } from './fit.js';
import type { MountParts } from './mount.js';
import { routeRealKeys } from './sources/real-keys.js';

/** Short enough to feel like a click. */
const PRESS_VIBRATION_MS = 10;

/**
 * Connects keys, pointers and gamepads to a case's controls, until `signal` aborts.
 * `fit` gives undefined while the case does not run.
 */
export function wireInput(parts: MountParts, fit: () => Fit | undefined, signal: AbortSignal): Gamepads {
  const { element, shadow, slot, host } = parts;
  const { buttons, pointer } = parts.controls;
  const pointers: PointerTargets = {
    buttons,
    pointer,
    locate(event) {
      const current = fit();
      return current && { layout: current.layout, point: pointOf(current, event) };
    },
    diagonals: () => slot.source?.diagonals !== false,
    focus: () => {
      if (slot.source?.focus) slot.source.focus();
      else shadow.surface.focus({ preventScroll: true });
    },
    felt: () => {
      host.vibrate(PRESS_VIBRATION_MS);
    },
  };
  const keys: KeyTargets = {
    buttons,
    buttonFor: (code) =>
      fit() && !slot.source?.takeKey
        ? buttonForKey(code, [readAttribute(element, 'keys'), slot.source?.keys, DEFAULT_KEYS])
        : undefined,
    wholePage: () => readAttribute(element, 'keyboard') === 'page',
  };
  const passOn = (event: KeyboardEvent): void => {
    const { source } = slot;
    const forPage = event.key === 'Tab' || /^F\d/.test(event.key) || event.ctrlKey || event.metaKey || event.altKey;
    if (!source?.takeKey || !fit() || !keys.wholePage() || forPage || event.defaultPrevented || belongsToPage(event))
      return;
    event.preventDefault();
    source.takeKey(event);
  };
  window.addEventListener('keydown', passOn, { signal });
  listenToPointers(shadow.surface, pointers, signal);
  listenToKeyboard(element, keys, signal);
  routeRealKeys(element, keys, () => slot.source?.canvas, signal);
  return new Gamepads(buttons, signal);
}
