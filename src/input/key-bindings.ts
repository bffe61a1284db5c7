import { BUTTONS, type Button } from '../layout/types.js';

/** Keys for each button, by position (`KeyboardEvent.code`), so that WASD stays together on every keyboard layout. */
export type KeyBindings = Partial<Record<Button, readonly string[]>>;

export const DEFAULT_KEYS: Required<KeyBindings> = {
  up: ['ArrowUp', 'KeyW'],
  down: ['ArrowDown', 'KeyS'],
  left: ['ArrowLeft', 'KeyA'],
  right: ['ArrowRight', 'KeyD'],
  a: ['Space', 'Enter', 'NumpadEnter', 'KeyX'],
  b: ['Backspace', 'KeyZ'],
  menu: ['Escape', 'KeyP'],
};

/** What the pad sends to a game that listens for keys. */
export const ARROWS = { up: ['ArrowUp'], down: ['ArrowDown'], left: ['ArrowLeft'], right: ['ArrowRight'] };

/**
 * Reads `a: KeyJ Space; b: KeyK`. A bare letter or digit stands for its key, and `none` leaves every button without
 * one. Undefined if it is malformed.
 */
export function parseBindings(text: string): KeyBindings | undefined {
  if (text.trim().toLowerCase() === 'none') return Object.fromEntries(BUTTONS.map((button) => [button, []]));
  const bindings: KeyBindings = {};
  for (const entry of text.split(';').filter((part) => part.trim())) {
    const [, name = '', list = ''] = /^\s*(\w+)\s*:([\w\s,]*)$/.exec(entry) ?? [];
    const button = BUTTONS.find((each) => each === name.toLowerCase());
    const codes = (list.match(/\w+/g) ?? []).map((code) =>
      code.length > 1 ? code.replace(/^Ctrl/, 'Control') : (/\d/.test(code) ? 'Digit' : 'Key') + code.toUpperCase(),
    );
    // Tab is how keyboard users get out of the case.
    if (!button || codes.some((code) => code === 'Tab' || !/^[A-Z]/.test(code))) return undefined;
    bindings[button] = codes;
  }
  return bindings;
}

/** Whether these bindings take no key at all, as `none` does. */
export const bindsNothing = (bindings: KeyBindings): boolean =>
  BUTTONS.every((button) => bindings[button]?.length === 0);

export function formatBindings(bindings: KeyBindings): string {
  return Object.entries<readonly string[] | undefined>(bindings)
    .flatMap(([button, codes]) => (codes ? `${button}: ${[codes].flat().join(' ')}` : []))
    .join('; ');
}

/** The button for a key. Each button's keys come from the first of the `ranked` bindings that names it. */
export function buttonForKey(code: string, ranked: readonly (KeyBindings | undefined)[]): Button | undefined {
  // `Shift`, `Control` and `Alt` stand for both of their keys.
  const names = [code, code.replace(/^(Shift|Control|Alt)(Left|Right)$/, '$1')];
  for (const bindings of ranked) {
    const button = BUTTONS.find((each) => bindings?.[each]?.some((name) => names.includes(name)));
    if (button && ranked.find((other) => other?.[button]) === bindings) return button;
  }
  return undefined;
}
