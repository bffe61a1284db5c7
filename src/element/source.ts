import type { Buttons } from '../input/buttons.js';
import type { KeyBindings } from '../input/key-bindings.js';
import type { Input } from '../input/types.js';
import type { Button, Size } from '../layout/types.js';
import type { Icons } from '../render/index.js';
import type { GameImage } from '../render/index.js';
import type { Fit } from './fit.js';
import type { Host } from './host.js';
import type { Shadow } from './shadow.js';

/** What a source may use of its case. */
export interface SourceContext {
  element: HTMLElement;
  shadow: Shadow;
  buttons: Buttons;
  /** The player has turned to this case. */
  chosen(): void;
  /** Shows an error while the game runs on. Undefined takes it away again. */
  complain(error: Error | undefined): void;
}

/** Where the game comes from. The case knows no more about a game than this. */
export interface Source {
  start(host: Host): void;
  /** Advances by a sixtieth of a second. */
  update(input: Input): void;
  /** The game as it looks now, at the given resolution. */
  frame(size: Size): GameImage;
  enabled(button: Button): boolean;
  stop(): void;
  /** The case has gone out of sight, or lost its box. The next update resumes the game. */
  pause?(): void;
  /** For a game with a loop of its own: called, and then drawn, once that loop has had its turn in this frame. */
  afterFrameCallbacks?(): void;
  /** For a game that lies over the screen in an element of its own: the case has a new layout. */
  place?(fit: Fit): void;
  /** For such a game: its picture, for a screenshot. */
  capture?(size: Size): Promise<GameImage>;
  /** For a game that hears the keyboard itself: gives it the focus. */
  focus?(): void;
  /** For such a game: a key that went to the host page instead. The case then takes no keys of its own. */
  takeKey?(event: KeyboardEvent): void;
  /** The proportions of a game that can be shown at any size. They count where it has no `size`, or no room for it. */
  readonly shape?: Size;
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
