import { listenToKeyboard, type KeyTargets } from '../../input/keyboard.js';
import { isSending, send } from '../../input/send.js';

/**
 * Lets a canvas game hear each real key once. One that the case took goes no further, since the game is sent the
 * button's key. Any other is copied to the canvas, which cannot have focus. Call it after `listenToKeyboard`.
 */
export function routeRealKeys(
  element: HTMLElement,
  keys: KeyTargets,
  canvas: () => HTMLCanvasElement | undefined,
  signal: AbortSignal,
): void {
  const root = document.documentElement;
  const taken = new Set<string>();
  const fromPage = (): boolean => !!canvas() && keys.wholePage();

  const route = (event: KeyboardEvent): void => {
    const target = canvas();
    const { type, code, currentTarget } = event;
    if (!target || isSending() || (currentTarget === root && !fromPage())) return;
    if (type === 'keydown' && event.defaultPrevented && keys.buttonFor(code)) taken.add(code);
    else if (type === 'keydown') taken.delete(code);
    if (taken.has(code)) event.stopPropagation();
    else if (currentTarget === element || event.target === document.body) {
      const { key, repeat, shiftKey, ctrlKey, altKey, metaKey } = event;
      const copy = new KeyboardEvent(type, { code, key, repeat, shiftKey, ctrlKey, altKey, metaKey, cancelable: true });
      const keyCode: unknown = Reflect.get(event, 'keyCode');
      if (!send(target, copy, { keyCode, which: keyCode })) event.preventDefault();
    }
    if (type === 'keyup') taken.delete(code);
  };

  // By the time that the page's keys reach the window, an engine may have heard them.
  const buttonFor: KeyTargets['buttonFor'] = (code) => (fromPage() ? keys.buttonFor(code) : undefined);
  listenToKeyboard(root, { ...keys, buttonFor, wholePage: () => false }, signal);
  for (const listener of [element, root]) {
    listener.addEventListener('keydown', route, { signal });
    listener.addEventListener('keyup', route, { signal });
  }
}
