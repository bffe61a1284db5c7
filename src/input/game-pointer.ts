import type { Point } from '../layout/types.js';
import type { Pointer } from './types.js';

/** The finger or mouse on the game. As with buttons, a tap lasts until an update has seen it. */
export class GamePointer implements Pointer {
  x = 0;
  y = 0;
  held = false;
  pressed = false;
  released = false;
  #at: Point = { x: 0, y: 0 };
  #down = false;
  /** Where presses that no update has seen yet went down. */
  #unseen: Point[] = [];

  move(at: Point): void {
    this.#at = at;
  }

  press(at: Point): void {
    this.#at = at;
    this.#down = true;
    this.#unseen.push(at);
  }

  release(): void {
    this.#down = false;
  }

  reset(): void {
    this.#down = this.held = false;
    this.#unseen = [];
  }

  /** Moves on to the next update. */
  sample(): void {
    // A waiting press means that the one before it has ended, and that is reported first.
    this.released = this.held && (!this.#down || this.#unseen.length > 0);
    const press = this.held ? undefined : this.#unseen.shift();
    this.pressed = press !== undefined;
    this.held = this.pressed || (this.held && !this.released);
    if (this.released && this.#unseen.length > 0) return;
    ({ x: this.x, y: this.y } = press ?? this.#at);
  }
}
