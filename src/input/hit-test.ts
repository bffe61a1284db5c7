import { centreX, centreY, clamp, contains, union } from '../layout/geometry.js';
import { BUTTONS, type Button, type Layout, type Point } from '../layout/types.js';

export function buttonAt(layout: Layout, point: Point): Button | undefined {
  return BUTTONS.find((button) => contains(layout.buttons[button].hit, point));
}

/** What a thumb presses: a button, or in a corner of the pad both arrows beside it (or else the nearer one). */
export function buttonsUnder(layout: Layout, point: Point, diagonals: boolean): Button[] {
  const button = buttonAt(layout, point);
  if (button) return [button];
  const { up, down, left, right } = layout.buttons;
  if (!contains(union(union(up.hit, down.hit), union(left.hit, right.hit)), point)) return [];
  const [x, y] = [point.x - centreX(up.rect), point.y - centreY(left.rect)];
  if (Math.abs(x) <= up.rect.width / 2 && Math.abs(y) <= left.hit.height / 2) return [];
  const arrows: [Button, Button] = [x < 0 ? 'left' : 'right', y < 0 ? 'up' : 'down'];
  return diagonals ? arrows : [Math.abs(x) > Math.abs(y) ? arrows[0] : arrows[1]];
}

/** The game pixel under a point of the box, or the nearest one. */
export function gamePixelAt({ game, gameScale }: Layout, point: Point): Point {
  const along = (offset: number, length: number): number => Math.floor(clamp(offset, 0, length - 1) / gameScale);
  return { x: along(point.x - game.x, game.width), y: along(point.y - game.y, game.height) };
}
