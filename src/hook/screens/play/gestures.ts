import type { Pointer } from '../../../kit/index.js';
import { leftOf, SURFACE, TILE, topOf } from '../../draw/basics.js';
import { LINE_X } from '../../draw/board.js';
import { isOverBoat } from '../../draw/boat.js';
import type { State } from '../../rules/index.js';

type Gesture = 'up' | 'down' | 'left' | 'right' | 'a' | 'menu';

/** The strip of sky that holds the counters. */
const COUNTERS_HEIGHT = 14;

function arrowAlong(across: number, down: number): Gesture {
  if (Math.abs(across) > Math.abs(down)) return across > 0 ? 'right' : 'left';
  return down > 0 ? 'down' : 'up';
}

function tapAt(x: number, y: number, { hook, trail }: State): Gesture | undefined {
  if (y < COUNTERS_HEIGHT) return 'menu';
  if (y < SURFACE) return isOverBoat(x, leftOf(trail[0] ?? hook) + LINE_X) ? 'a' : undefined;
  const across = Math.floor((x - leftOf(hook)) / TILE);
  const down = Math.floor((y - topOf(hook)) / TILE);
  const distance = Math.abs(across) + Math.abs(down);
  if (distance > 1) return undefined;
  return distance === 0 ? 'a' : arrowAlong(across, down);
}

/** Turns each touch into at most one button: a swipe as soon as it is a tile long, a tap when the finger lifts. */
export class Gestures {
  #start: { x: number; y: number } | undefined;

  read({ x, y, pressed, released }: Pointer, state: State): Gesture | undefined {
    if (pressed) this.#start = { x, y };
    const start = this.#start;
    if (!start) return undefined;
    const isSwipe = Math.max(Math.abs(x - start.x), Math.abs(y - start.y)) >= TILE;
    if (!isSwipe && !released) return undefined;
    this.cancel();
    return isSwipe ? arrowAlong(x - start.x, y - start.y) : tapAt(start.x, start.y, state);
  }

  cancel(): void {
    this.#start = undefined;
  }
}
