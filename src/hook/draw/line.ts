import { Colour, type Screen } from '../../kit/index.js';
import { HOOK } from '../art/pieces.js';
import type { Playback } from '../playback.js';
import { leftOf, SURFACE, topOf } from './metrics.js';

// Where the line crosses a tile, from its top left.
export const LINE_X = 4;
export const LINE_Y = 2;
const BEND = 2;

/** The line from the surface to the hook, with a dark edge to keep it clear of what it crosses. */
export function drawLine(screen: Screen, view: Playback, showsHook: boolean): void {
  trace(screen, view, 1, Colour.navy);
  // The barb points away from the line, so that the two never tangle.
  const isFromLeft = leftOf(view.state.trail.at(-1) ?? view.state.hook) < view.hookX;
  if (showsHook) screen.sprite(HOOK[0], view.hookX + (isFromLeft ? 2 : -1), view.hookY, isFromLeft);
  trace(screen, view, 0, Colour.white);
  // A bead is threaded on the line, just above the hook.
  if (showsHook) screen.fillRect(view.hookX + LINE_X - 1, view.hookY + 1, 3, 1, Colour.red);
}

function trace(screen: Screen, view: Playback, offset: number, colour: number): void {
  const { trail, hook } = view.state;
  // While line is taken in, it still runs through the hook's new tile and out the other side.
  const corners = trail.at(-1) === view.from ? trail.length : trail.length + 1;
  const dx = LINE_X + offset;
  const dy = LINE_Y + offset;
  let x = leftOf(trail[0] ?? hook) + dx;
  let y = SURFACE - 1 + offset;
  for (let index = 0; index < corners; index++) {
    const isLast = index === corners - 1;
    const cornerX = leftOf(trail[index] ?? hook) + dx;
    const cornerY = topOf(trail[index] ?? hook) + dy;
    const next = trail[index + 1] ?? hook;
    const inX = towards(cornerX, x);
    const inY = towards(cornerY, y);
    screen.line(x, y, inX, inY, colour);
    x = towards(cornerX, (isLast ? view.hookX : leftOf(next)) + dx);
    y = towards(cornerY, (isLast ? view.hookY : topOf(next)) + dy);
    screen.line(inX, inY, x, y, colour);
  }
  screen.line(x, y, view.hookX + dx, view.hookY + dy, colour);
}

function towards(from: number, to: number): number {
  return Math.max(from - BEND, Math.min(to, from + BEND));
}
