import { PaletteError } from '../error.js';
import { checkColours } from '../hex.js';
import { checkCount } from '../limits.js';
import type { PaletteFile } from './types.js';

/** Lospec's `{ "name": …, "colors": […] }`. */
export function readJson(text: string): PaletteFile {
  const fields = new Map(Object.entries(parse(text)).map(([key, value]) => [key.toLowerCase(), value]));
  const [name, colors] = [fields.get('name'), fields.get('colors') ?? fields.get('colours')];
  if (!Array.isArray(colors)) throw new PaletteError('The JSON has no "colors" list of hex codes.');
  checkCount(colors.length);
  return { name: typeof name === 'string' ? name : undefined, format: 'json', colors: checkColours(colors) };
}

function parse(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch (cause) {
    throw new PaletteError(`The JSON is not valid: ${(cause as Error).message.replace(/\p{Cc}/gu, ' ')}`, { cause });
  }
}
