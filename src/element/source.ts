import type { KeyBindings } from '../input/key-bindings.js';
import type { Input } from '../input/types.js';
import type { Button, Size } from '../layout/types.js';
import type { Icons } from '../render/icons.js';
import type { Frame } from '../render/picture.js';
import type { Host } from './host.js';

/** Where the game comes from. The case knows no more about a game than this. */
export interface Source {
  start(host: Host): void;
  /** Advances by a sixtieth of a second. */
  update(input: Input): void;
  /** The game as it looks now, at the given resolution. */
  frame(size: Size): Frame;
  enabled(button: Button): boolean;
  stop(): void;
  /** The case has gone out of sight, or lost its box. The next update resumes the game. */
  pause?(): void;
  /** For a game with a loop of its own: called, and then drawn, once that loop has had its turn in this frame. */
  afterFrameCallbacks?(): void;
  /** The canvas that an engine draws on and listens to. */
  readonly canvas?: HTMLCanvasElement;
  /** The game's own resolution, which the `screen` attribute overrides. */
  readonly size?: Size | undefined;
  /** True until it has a first frame. */
  readonly loading?: boolean;
  readonly icons?: Icons | undefined;
  /** The keys that this kind of game's players expect, over the usual ones. */
  readonly keys?: KeyBindings;
  readonly diagonals?: boolean;
}
