import type { Input } from '../input/types.js';
import type { Button } from '../layout/types.js';
import type { Icons } from '../render/index.js';
import type { Screen } from '../screen/screen.js';
import type { Host } from './host.js';

export type { Host };

/** A game. Only `draw` is required. */
export interface Scene {
  start?(host: Host): void;
  /** Called 60 times a second on every display. */
  update?(input: Input): void;
  draw(screen: Screen): void;
  /** False greys the button out. */
  enabled?(button: Button): boolean;
  stop?(): void;
  /** Other icons for `a`, `b` and `menu`, such as `{ menu: 'pause' }`. They can change at any time. */
  readonly icons?: Icons;
  /** False makes a thumb between two arrows press only the nearer, which suits games on a grid. */
  readonly diagonals?: boolean;
}
