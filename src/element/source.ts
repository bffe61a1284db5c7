import type { KeyBindings } from '../input/key-bindings.js';
import type { Input } from '../input/types.js';
import type { Button, Size } from '../layout/types.js';
import type { Frame } from '../render/picture.js';
import type { Host } from './scene.js';

/** Where the game comes from. The case knows no more about a game than this. */
export interface Source {
  start(host: Host): void;
  /** Advances by a sixtieth of a second. */
  update(input: Input): void;
  /** The game as it looks now, at the given resolution. */
  frame(size: Size): Frame;
  enabled(button: Button): boolean;
  stop(): void;
  /** The keys that this kind of game's players expect, over the usual ones. */
  readonly keys?: KeyBindings;
  readonly diagonals?: boolean;
}
