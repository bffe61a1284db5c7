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
    // Editing a list leaves a comma at its end.
    return JSON.parse(text.replace(/,(?=\s*[\]}]\s*(?:[,}]|$))/g, ' ')) as Record<string, unknown>;
  } catch (cause) {
    // The engine's positions do not count the lines that were dropped.
    const problem = (cause as Error).message.replace(/ (in JSON )?at (position|line) .*/, '').replace(/\p{Cc}/gu, ' ');
    throw new PaletteError(`The JSON is not valid: ${problem}.`, { cause });
  }
}
