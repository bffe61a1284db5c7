import { Colour, type Screen, type Sprite } from '../../kit/index.js';
import { ANGLER, BUCKET, HULL } from '../art/boat.js';
import { SURFACE, sway } from './basics.js';

const LENGTH = 36;

/** 1 if the boat faces right. Near the left edge it turns round (-1), to stay on the screen. */
export function boatDirection(lineX: number): number {
  return lineX < LENGTH ? -1 : 1;
}

/** Whether a column of the screen crosses the boat or its rod. */
export function isOverBoat(x: number, lineX: number): boolean {
  const behind = (lineX - x) * boatDirection(lineX);
  return behind >= -4 && behind <= LENGTH;
}

/** Draws the boat with the rod's tip over `lineX`, and the line from there to the water. */
export function drawBoat(screen: Screen, pose: number, lineX: number, strain: number, tick: number): void {
  const way = boatDirection(lineX);
  const deck = SURFACE - 9 + (sway(tick >> 1, 4) > 0 ? 1 : 0);
  const tipY = deck - 10 + strain;
  drawOnBoat(screen, ANGLER[pose] ?? ANGLER[0], lineX, -24, deck - 10, way);
  drawOnBoat(screen, BUCKET, lineX, -30, deck - 3, way);
  screen.line(lineX - 14 * way, deck + 1, lineX - 7 * way, deck - 7, Colour.brown);
  screen.line(lineX - 7 * way, deck - 7, lineX - 3 * way, deck - 10 + (strain >> 1), Colour.brown);
  screen.line(lineX - 3 * way, deck - 10 + (strain >> 1), lineX, tipY, Colour.brown);
  drawOnBoat(screen, HULL, lineX, -34, deck, way);
  // The line is dark here, because a white one would vanish against the pale horizon.
  screen.line(lineX, tipY + 1, lineX, SURFACE - 2, Colour.indigo);
}

function drawOnBoat(screen: Screen, sprite: Sprite, lineX: number, offset: number, y: number, way: number): void {
  const x = way > 0 ? lineX + offset : lineX - offset - sprite.width + 1;
  screen.sprite(sprite, x, y, way < 0);
}
