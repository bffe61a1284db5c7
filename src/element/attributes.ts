import { parseBindings, type KeyBindings } from '../input/key-bindings.js';
import type { Size } from '../layout/types.js';
import { COLOUR_NAMES, themeIndex } from '../palette/index.js';

export type KeyboardMode = 'focus' | 'page';

interface Values {
  theme: number;
  screen: Size;
  keyboard: KeyboardMode;
  keys: KeyBindings;
}
export type AttributeName = keyof Values;

interface Attribute<Value> {
  parse: (text: string) => Value | undefined;
  fallback: Value;
  expected: string;
}

function parseScreen(text: string): Size | undefined {
  const [, width = 0, height = 0] = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text)?.map(Number) ?? [];
  return Math.min(width, height) >= 32 && Math.max(width, height) <= 480 ? { width, height } : undefined;
}

export const ATTRIBUTES: { [Name in AttributeName]: Attribute<Values[Name]> } = {
  theme: { parse: themeIndex, fallback: 8, expected: `0 to 15 or one of ${COLOUR_NAMES.join(', ')}` },
  screen: {
    parse: parseScreen,
    fallback: { width: 128, height: 128 },
    expected: 'a size such as 160x144, each side from 32 to 480',
  },
  keyboard: {
    parse: (text) => (['focus', 'page'] as const).find((mode) => mode === text.trim().toLowerCase()),
    fallback: 'focus',
    expected: 'focus or page',
  },
  keys: { parse: parseBindings, fallback: {}, expected: 'buttons and key codes, such as "a: KeyJ Space; b: KeyK"' },
};

/** An attribute's value, or its default if it is missing or bad. */
export function readAttribute<Name extends AttributeName>(element: Element, name: Name): Values[Name] {
  const text = element.getAttribute(name);
  return (text === null ? undefined : ATTRIBUTES[name].parse(text)) ?? ATTRIBUTES[name].fallback;
}

/** Null and undefined remove the attribute, which brings back the default. */
export function writeAttribute(element: Element, name: AttributeName, value: string | number | null | undefined): void {
  if (value === null || value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

export function warnIfBad(name: AttributeName, text: string | null): void {
  const { parse, expected } = ATTRIBUTES[name];
  if (text === null || parse(text) !== undefined) return;
  console.warn(`<pocket-case>: ${name}="${text}" should be ${expected}. Using the default.`);
}
