import { clamp } from '../layout/geometry.js';
import { BUTTONS, type Button, type Layout, type Point, type Rect } from '../layout/types.js';

export function contains({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
}

export function buttonAt(layout: Layout, point: Point): Button | undefined {
  return BUTTONS.find((button) => contains(layout.buttons[button].hit, point));
}

/** The game pixel under a point of the box, or the nearest one. */
export function gamePixelAt({ game, gameScale }: Layout, point: Point): Point {
  const along = (offset: number, length: number): number => Math.floor(clamp(offset, 0, length - 1) / gameScale);
  return { x: along(point.x - game.x, game.width), y: along(point.y - game.y, game.height) };
}
