import type { Size } from '../../layout/index.js';
import { toChannels } from '../../palette/hex.js';

export function find<Kind extends Element>(selector: string, kind: new () => Kind): Kind {
  const element = document.querySelector(selector);
  if (!(element instanceof kind)) throw new Error(`The page has no ${selector}.`);
  return element;
}

/** Strings among the children become text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Safari reads the address only once the user has agreed to the download. */
const URL_LIFE_MS = 60_000;

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  make('a', { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, URL_LIFE_MS);
}

/** A name as the start of a file's name, in any script. Undefined if it has no letter or digit. */
export function fileStem(name: string): string | undefined {
  return name
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-');
}

/** Shows a picture of palette indexes on a canvas, which takes its size. */
export function paintSlots(canvas: HTMLCanvasElement, slots: Uint8Array, size: Size, palette: readonly string[]): void {
  const inks = new Uint32Array(Uint8Array.from(palette.flatMap((hex) => [...toChannels(hex), 255])).buffer);
  const pixels = new Uint32Array(slots).map((slot) => inks[slot] ?? 0);
  const image = new ImageData(new Uint8ClampedArray(pixels.buffer), size.width);
  Object.assign(canvas, { width: size.width, height: size.height }).getContext('2d')?.putImageData(image, 0, 0);
}

/** Whether a key is one of the usual ones for undo or redo. */
export function historyKey(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const key = event.key.toLowerCase();
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
  return key === 'y' ? 'redo' : undefined;
}

export function radio(name: string, value: string, picked: () => void): HTMLInputElement {
  return make('input', { type: 'radio', name, value, onchange: picked });
}

/** Gives an element the colour of a slot as `--paint`, which then follows the palette by itself. */
export function tint<Kind extends HTMLElement>(element: Kind, slot: number, property = '--paint'): Kind {
  element.style.setProperty(property, `var(--slot-${slot})`);
  return element;
}

export function note(kind: 'good' | 'warn', text: string): HTMLLIElement {
  return make('li', { className: `note ${kind}` }, text);
}

/** Says what went wrong, where it can be seen. An empty text takes the message away. */
export function showProblem(text: string): void {
  const problem = find('#problem', HTMLElement);
  problem.textContent = text;
  if (text) problem.scrollIntoView({ block: 'nearest' });
}

/** Finds the element of a view's markup with a `data-part`. */
export type Find = <Tag extends keyof HTMLElementTagNameMap = 'div'>(
  part: string,
  tag?: Tag,
) => HTMLElementTagNameMap[Tag];

export function finderIn(root: Element): Find {
  return <Tag extends keyof HTMLElementTagNameMap>(part: string, tag?: Tag) =>
    root.querySelector(`${tag ?? ''}[data-part="${part}"]`) as HTMLElementTagNameMap[Tag];
}

/** Hands numbers to the style sheet as custom properties. */
export function setNumbers(element: HTMLElement, numbers: Record<string, number>): void {
  for (const [name, value] of Object.entries(numbers)) element.style.setProperty(`--${name}`, String(value));
}
