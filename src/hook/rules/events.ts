import type { Creature } from './tiles.js';

/** Something that a move did, for pictures and sounds to follow. `tile` is where it happened. */
export type GameEvent =
  /** The bare hook went one tile. */
  | { type: 'moved'; tile: number; from: number }
  /** The hook and its creature went one tile. */
  | { type: 'pulled'; tile: number; from: number; creature: Creature }
  | { type: 'hooked' | 'dropped' | 'landed'; tile: number; creature: Creature }
  | { type: Effect | 'solved'; tile: number };

/** What a pull can do to a tile. */
export type Effect = 'smashed' | 'inked' | 'stung' | 'cut' | 'soaked';
