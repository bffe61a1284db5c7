import type { Button } from '../layout/types.js';
import type { Buttons } from './buttons.js';
import { isSending } from './sent-events.js';

export interface KeyTargets {
  buttons: Buttons;
  /** The button that a key is bound to. */
  buttonFor(code: string): Button | undefined;
  /** Whether keys are taken even without focus. */
  wholePage(): boolean;
}

/** Calls back when the player turns to another window or tab, since releases are then never delivered. */
export function onAttentionLost(callback: () => void, signal: AbortSignal): void {
  window.addEventListener('blur', callback, { signal });
  document.addEventListener('visibilitychange', callback, { signal });
}

/** Whether the focused part of the page has its own use for this key. */
export function belongsToPage(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement)) return false;
  if (target.isContentEditable || target.matches('input, textarea, select')) return true;
  return (event.key === 'Enter' || event.key === ' ') && target.matches('a[href], button, summary');
}

/** Takes keys while `element` has focus, or from the whole page, until `signal` aborts. */
export function listenToKeyboard(element: HTMLElement, targets: KeyTargets, signal: AbortSignal): void {
  const { buttons } = targets;
  const down = new Set<string>();
  const release = (code: string): void => {
    down.delete(code);
    buttons.releaseHolder(code);
  };
  const releaseAll = (): void => {
    down.forEach(release);
  };
  const take = (event: KeyboardEvent): void => {
    if (isSending()) return;
    // macOS sends no keyup for keys that come up while Cmd is down.
    if (event.metaKey) releaseAll();
    const button = targets.buttonFor(event.code);
    if (!button || event.ctrlKey || event.metaKey || event.altKey || belongsToPage(event)) return;
    event.preventDefault();
    if (event.repeat) return;
    // A fresh keydown for a key that is still down means that its keyup was lost.
    release(event.code);
    down.add(event.code);
    buttons.press(button, event.code);
  };
  const takeFromPage = (event: KeyboardEvent): void => {
    if (!event.defaultPrevented && targets.wholePage()) take(event);
  };
  const lift = (event: KeyboardEvent): void => {
    if (!isSending()) release(event.code);
  };

  element.addEventListener('keydown', take, { signal });
  window.addEventListener('keydown', takeFromPage, { signal });
  // While capturing, so that a page which stops the event cannot make a button stick.
  window.addEventListener('keyup', lift, { signal, capture: true });
  element.addEventListener('focusout', releaseAll, { signal });
  onAttentionLost(releaseAll, signal);
}
