import { checkColours, toChannels } from './hex.js';

/** A .hex file: one code to a line. */
export function formatHex(colors: readonly string[]): string {
  return checkColours(colors)
    .map((hex) => `${hex.slice(1)}\n`)
    .join('');
}

/** A GIMP .gpl file. */
export function formatGpl(colors: readonly string[], name = 'Untitled'): string {
  const entries = checkColours(colors).map((hex) => {
    const channels = toChannels(hex).map((channel) => String(channel).padStart(3));
    return `${channels.join(' ')}\t${hex.slice(1)}\n`;
  });
  const oneLine = name.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return `GIMP Palette\nName: ${oneLine || 'Untitled'}\nColumns: 8\n#\n${entries.join('')}`;
}
