import { Colour, type Screen } from '../../kit/index.js';
import { fillRoundedRect, WIDTH } from './basics.js';
import { boatDirection } from './boat.js';

/** It lies between the counters and the board, and so hides neither. */
const TOP = 14;
const HEIGHT = 14;
const PADDING = 3;
/** How far behind the rod's tip the angler's head is, and the gap from its middle to the bubble. */
const HEAD = 18;
const REACH = 12;

/** Draws what the angler has in mind: an empty bubble, and returns the top left of its contents, one tile high. */
export function drawThought(screen: Screen, lineX: number, contentWidth: number): [x: number, y: number] {
  const width = contentWidth + 2 * PADDING;
  const facing = boatDirection(lineX);
  const head = lineX - HEAD * facing;
  // Behind the angler if there is room, where it leaves the rod in view.
  const roomBehind = facing > 0 ? head : WIDTH - head;
  const side = roomBehind >= REACH + width ? -facing : facing;
  const left = side > 0 ? head + REACH : head - REACH - width;
  fillRoundedRect(screen, left, TOP, width, HEIGHT, Colour.white);
  fillRoundedRect(screen, left + 1, TOP + 1, width - 2, HEIGHT - 2, Colour.navy);
  const puff = head + side * (REACH - 3);
  screen.fillCircle(puff, TOP + 4, 2, Colour.navy);
  screen.fillCircle(puff, TOP + 4, 1, Colour.white);
  return [left + PADDING, TOP + PADDING];
}
