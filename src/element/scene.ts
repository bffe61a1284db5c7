import type { Input } from '../input/types.js';
import type { Button } from '../layout/types.js';
import type { Screen } from '../screen/screen.js';

/** What the case offers to the scene inside it. */
export interface Host {
  /** The case's theme, 0–15. Setting it changes the case at once. */
  theme: number;
}

/** A game. Only `draw` is required. */
export interface Scene {
  start?(host: Host): void;
  /** Called 60 times a second on every display. */
  update?(input: Input): void;
  draw(screen: Screen): void;
  /** False greys the button out. */
  enabled?(button: Button): boolean;
  stop?(): void;
}
