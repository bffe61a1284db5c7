import type { Pointer } from '../../../kit/index.js';
import { leftOf, SURFACE, TILE, topOf } from '../../draw/basics.js';
import { LINE_X } from '../../draw/board.js';
import { isOverBoat } from '../../draw/boat.js';
import { columnOf, hookedCreature, nearestTile, rowOf, tileAt, type State } from '../../rules/index.js';
import { arrowsTo } from './way.js';

/** What touches act on. */
export interface Touched {
  state(): State;
  /** Makes one move, or several arrows as one turn. A move that would do nothing is skipped. */
  move(moves: string): void;
  pause(): void;
  /** A tile was tapped that the hook cannot reach. */
  refuse(tile: number): void;
}

interface Point {
  x: number;
  y: number;
}

/** The strip of sky that holds the counters. */
const COUNTERS_HEIGHT = 14;
/** How far a finger may shake, in pixels, and still be tapping, or still be on the same tile. */
const SHAKE = 2;
/** A finger that cuts a corner of rock is followed by a way this long at most. A longer one would be a guess. */
const LONGEST_CATCH_UP = 3;

function tileUnder({ x, y }: Point): number {
  return nearestTile(Math.floor(x / TILE), Math.floor((y - SURFACE) / TILE));
}

function isNear(tile: number, other: number): boolean {
  return Math.abs(columnOf(tile) - columnOf(other)) <= 1 && Math.abs(rowOf(tile) - rowOf(other)) <= 1;
}

/** The tile that a finger counts as on, coming from another. It keeps its row and its column until it is well past them. */
function tileAfter(last: number, point: Point): number {
  const within = (offset: number): boolean => offset >= -SHAKE && offset < TILE + SHAKE;
  const under = tileUnder(point);
  const column = columnOf(within(point.x - leftOf(last)) ? last : under);
  return tileAt(column, rowOf(within(point.y - topOf(last)) ? last : under));
}

const distance = (one: Point, other: Point): number => Math.max(Math.abs(one.x - other.x), Math.abs(one.y - other.y));

function arrowAlong(across: number, down: number): string {
  if (Math.abs(across) > Math.abs(down)) return across > 0 ? 'R' : 'L';
  return down > 0 ? 'D' : 'U';
}

/** One touch. It is a tap until it has moved; then a drag if it began by the hook, or else a swipe. */
interface Touch {
  readonly start: Point;
  readonly byHook: boolean;
  /** In a drag: where the finger was last, and the tile that it counts as on. */
  drag?: { at: Point; tile: number };
}

/** Turns taps, drags and swipes on the board into moves. */
export class Gestures {
  #touch: Touch | undefined;

  constructor(private readonly board: Touched) {}

  read({ x, y, pressed, released }: Pointer): void {
    const point = { x, y };
    if (pressed) {
      const byHook = y >= SURFACE - TILE && isNear(tileUnder(point), this.board.state().hook);
      this.#touch = { start: point, byHook };
    }
    const touch = this.#touch;
    if (!touch) return;
    const { start } = touch;
    if (touch.byHook && tileAfter(tileUnder(start), point) !== tileUnder(start)) {
      // The finger has left its tile, so a drag begins from there.
      touch.drag ??= { at: start, tile: this.board.state().hook };
    }
    if (touch.drag) this.#follow(touch.drag, point);
    else if (!touch.byHook && distance(start, point) >= TILE) {
      this.cancel();
      this.board.move(arrowAlong(x - start.x, y - start.y));
    } else if (released) this.#tap(start);
    if (released) this.cancel();
  }

  cancel(): void {
    this.#touch = undefined;
  }

  /** Goes a pixel at a time, since a quick finger crosses several tiles between two updates. */
  #follow(drag: NonNullable<Touch['drag']>, to: Point): void {
    const from = drag.at;
    const pixels = distance(from, to);
    drag.at = to;
    for (let pixel = 1; pixel <= pixels; pixel++) {
      const share = pixel / pixels;
      const point = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
      const tile = tileAfter(drag.tile, point);
      if (tile === drag.tile) continue;
      drag.tile = tile;
      const arrows = arrowsTo(this.board.state(), tile);
      if (arrows.length <= LONGEST_CATCH_UP) for (const arrow of arrows) this.board.move(arrow);
    }
  }

  #tap(point: Point): void {
    const { board } = this;
    const state = board.state();
    const tile = tileUnder(point);
    if (point.y < COUNTERS_HEIGHT) board.pause();
    else if (point.y < SURFACE) {
      if (isOverBoat(point.x, leftOf(state.trail[0] ?? state.hook) + LINE_X)) board.move('O');
    } else if (hookedCreature(state) ? isNear(tile, state.hook) : tile === state.hook) board.move('O');
    else {
      const arrows = arrowsTo(state, tile);
      if (arrows) board.move(arrows);
      else board.refuse(tile);
    }
  }
}
