import type { Button } from '../layout/types.js';
import { onAttentionLost } from './attention.js';
import type { Buttons } from './buttons.js';

/** By position (`KeyboardEvent.code`), so that WASD stays together on every keyboard layout. */
const KEYS: Readonly<Record<string, Button>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  KeyW: 'up',
  KeyS: 'down',
  KeyA: 'left',
  KeyD: 'right',
  Space: 'a',
  Enter: 'a',
  NumpadEnter: 'a',
  KeyX: 'a',
  Backspace: 'b',
  KeyZ: 'b',
  Escape: 'menu',
  KeyP: 'menu',
};

/** Whether the focused part of the page has its own use for this key. */
function belongsToPage(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  if (event.defaultPrevented) return true;
  if (!(target instanceof HTMLElement)) return false;
  if (target.isContentEditable || target.matches('input, textarea, select')) return true;
  return (event.key === 'Enter' || event.key === ' ') && target.matches('a[href], button, summary');
}

/** Takes keys while `element` has focus, and from the whole page while `wholePage()` holds, until `signal` aborts. */
export function listenToKeyboard(
  element: HTMLElement,
  buttons: Buttons,
  wholePage: () => boolean,
  signal: AbortSignal,
): void {
  const releaseAll = (): void => {
    for (const code of Object.keys(KEYS)) buttons.releaseHolder(code);
  };
  const take = (event: KeyboardEvent): void => {
    // macOS sends no keyup for keys that come up while Cmd is down.
    if (event.metaKey) releaseAll();
    const button = KEYS[event.code];
    if (!button || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (!event.repeat) buttons.press(button, event.code);
  };
  const takeFromPage = (event: KeyboardEvent): void => {
    if (wholePage() && !belongsToPage(event)) take(event);
  };

  element.addEventListener('keydown', take, { signal });
  window.addEventListener('keydown', takeFromPage, { signal });
  // While capturing, so that a page which stops the event cannot make a button stick.
  window.addEventListener(
    'keyup',
    (event) => {
      buttons.releaseHolder(event.code);
    },
    { signal, capture: true },
  );
  element.addEventListener('focusout', releaseAll, { signal });
  onAttentionLost(releaseAll, signal);
}
