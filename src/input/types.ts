import type { Button } from '../layout/types.js';

/** A finger or the mouse on the game, in whole game pixels. */
export interface Pointer {
  readonly x: number;
  readonly y: number;
  readonly held: boolean;
  /** True for the one update after it went down. */
  readonly pressed: boolean;
  /** True for the one update after it came up. */
  readonly released: boolean;
}

/** What the player is doing, as one update sees it. */
export interface Input {
  held(button: Button): boolean;
  /** True for one update for each press, however short the press was. */
  pressed(button: Button): boolean;
  /** Like `pressed`, and then again at intervals while the button stays down. */
  repeated(button: Button): boolean;
  /** This update's presses in the order that they were made, for games in which order matters. */
  readonly presses: readonly Button[];
  readonly pointer: Pointer;
}
