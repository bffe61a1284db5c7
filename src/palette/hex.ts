import { PaletteError } from './palette-file.js';

/** From three channels of 0 to 255. */
export function toHex(channels: Iterable<number>): string {
  return `#${Array.from(channels, (channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export function toChannels(hex: string): number[] {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

/** Users' text in a message: short, and with nothing that a terminal would act on. */
export function quote(text: string): string {
  return JSON.stringify(text.slice(0, 40).replace(/\p{Cc}/gu, ' ') + (text.length > 40 ? '…' : ''));
}

/** A code of 3, 6 or 8 digits as `#rrggbb`. Alpha comes last after `#`, as in CSS, and otherwise first. */
export function readHexCode(code: string, alphaFirst = !code.startsWith('#')): string | undefined {
  const digits = /^(?:#|0x|\$)?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(code)?.[1]?.toLowerCase();
  if (digits === undefined) return undefined;
  if (digits.length === 3) return `#${digits.replace(/./g, '$&$&')}`;
  return `#${alphaFirst ? digits.slice(-6) : digits.slice(0, 6)}`;
}

/** A caller's colours, each as `#rrggbb`. */
export function checkColours(colors: readonly unknown[]): string[] {
  if (!Array.isArray(colors)) throw new PaletteError('Give the colours as an array of hex codes.');
  return Array.from(colors, (colour: unknown, index) => {
    const hex = typeof colour === 'string' ? readHexCode(colour.trim()) : undefined;
    if (hex === undefined) throw new PaletteError(`Colour ${index + 1} is not a hex code such as #ff004d.`);
    return hex;
  });
}

/** A caller's colours for the 16 slots. */
export function checkSlots(palette: readonly string[]): string[] {
  const slots = checkColours(palette);
  if (slots.length !== 16) throw new PaletteError(`Give 16 colours, not ${slots.length}: fitPalette makes them.`);
  return slots;
}
