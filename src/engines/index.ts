import { bitsy } from './bitsy.js';
import type { Engine } from './engine.js';
import { gbStudio } from './gb-studio.js';
import { general } from './general.js';
import { littleJs } from './littlejs.js';
import { pico8 } from './pico8.js';
import { puzzleScript } from './puzzlescript.js';
import { tic80 } from './tic80.js';
import { wasm4 } from './wasm4.js';

export { general, type Engine };

/** Every profile, in the order in which their signs are tried. */
export const ENGINES: readonly Engine[] = [bitsy, puzzleScript, gbStudio, wasm4, tic80, pico8, littleJs, general];

/** The engine that made a page, from the page's HTML. */
export function recogniseEngine(pageText: string): Engine {
  return ENGINES.find(({ sign }) => sign?.test(pageText)) ?? general;
}

/** The profile with this name, however it is spelt: `PICO-8` is `pico8`. `none` is the general one. */
export function engineNamed(text: string): Engine | undefined {
  const name = text.toLowerCase().replace(/[\s_-]/g, '');
  return name === 'none' ? general : ENGINES.find((engine) => engine.name === name);
}
