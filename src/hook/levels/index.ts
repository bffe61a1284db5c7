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

/** In the order in which they are played. */
export const levels = order.trim().split(/\s+/).map(load) as unknown as readonly [ShippedLevel, ...ShippedLevel[]];
