import type { Controls } from '../../input/controls.js';
import { buttonForKey, DEFAULT_KEYS } from '../../input/key-bindings.js';
import { belongsToPage, listenToKeyboard, type KeyTargets } from '../../input/keyboard.js';
import { listenToPointers } from '../../input/pointers.js';
import { isSending, send } from '../../input/sent-events.js';
import type { Layout, Point } from '../../layout/types.js';
import { readAttribute } from '../attributes.js';
import { pointOf, type LaidOut } from '../measuring/lay-out.js';
import type { Host } from '../scene.js';
import type { Shadow } from '../shadow.js';
import type { Source } from '../sources/source.js';

/** Short enough to feel like a click. */
const PRESS_VIBRATION_MS = 10;

export interface InputContext {
  element: HTMLElement;
  shadow: Shadow;
  host: Host;
  controls: Controls;
  source: () => Source | undefined;
  /** Undefined while the case does not run. It takes no presses then, since they would reach the game all at once. */
  laidOut: () => LaidOut | undefined;
}

/** Connects the page's keys and pointers to a case's controls, as its attributes and its game ask, until `signal` aborts. */
export function connectInput(context: InputContext, signal: AbortSignal): void {
  connectPointers(context, signal);
  connectKeys(context, signal);
}

function connectPointers({ shadow, host, controls, source, laidOut }: InputContext, signal: AbortSignal): void {
  const locate = (event: PointerEvent): { layout: Layout; point: Point } | undefined => {
    const current = laidOut();
    return current && { layout: current.layout, point: pointOf(current, event) };
  };
  const focus = (): void => {
    const inFrame = source()?.inFrame;
    if (inFrame) inFrame.focus();
    else shadow.surface.focus({ preventScroll: true });
  };
  const vibrate = (): void => {
    host.vibrate(PRESS_VIBRATION_MS);
  };
  const diagonals = (): boolean => source()?.diagonals !== false;
  const { buttons, pointer } = controls;
  listenToPointers(shadow.surface, { buttons, pointer, locate, focus, vibrate, diagonals }, signal);
}

function connectKeys({ element, controls, source, laidOut }: InputContext, signal: AbortSignal): void {
  const keys: KeyTargets = {
    buttons: controls.buttons,
    buttonFor(code) {
      if (!laidOut() || source()?.inFrame) return undefined;
      return buttonForKey(code, [readAttribute(element, 'keys'), source()?.keys, DEFAULT_KEYS]);
    },
    wholePage: () => readAttribute(element, 'keyboard') === 'page',
  };
  const passToFrame = (event: KeyboardEvent): void => {
    const inFrame = source()?.inFrame;
    const forBrowser = /^(Tab|F\d+)$/.test(event.key) || event.ctrlKey || event.metaKey || event.altKey;
    if (!inFrame || !laidOut() || !keys.wholePage()) return;
    if (forBrowser || event.defaultPrevented || belongsToPage(event)) return;
    event.preventDefault();
    inFrame.takeKey(event);
  };
  window.addEventListener('keydown', passToFrame, { signal });
  listenToKeyboard(element, keys, signal);
  routeRealKeys(element, keys, () => source()?.canvas, signal);
}

/**
 * Lets a canvas game hear each real key once. One that the case took goes no further, since the game is sent the
 * button's key. Any other is copied to the canvas, which cannot have focus. Call it after `listenToKeyboard`.
 */
function routeRealKeys(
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
