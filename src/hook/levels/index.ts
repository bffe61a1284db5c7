import { parseLevel, type Level } from '../rules/index.js';
import order from './order.txt?raw';

const files = import.meta.glob<string>(['./*.txt', '!./order.txt'], { query: '?raw', import: 'default', eager: true });

/** A level that ships with the game. */
export interface ShippedLevel extends Level {
  readonly id: string;
}

function load(id: string): ShippedLevel {
  const text = files[`./${id}.txt`];
  if (text === undefined) throw new Error(`order.txt names a level that has no file: ${id}`);
  return { ...parseLevel(text), id };
}

/** Each line of order.txt is an id and its par. */
const listed = Array.from(order.matchAll(/(\S+) +(\d+)/g), ([, id = '', par]) => ({ id, par: Number(par) }));

/** In the order in which they are played. */
export const levels = listed.map(({ id }) => load(id)) as unknown as readonly [ShippedLevel, ...ShippedLevel[]];

/** The solver's fewest casts for each of `levels`. They are written down, since solving all takes seconds. */
export const pars: readonly number[] = listed.map(({ par }) => par);
