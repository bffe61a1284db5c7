import type { Screen } from '../../kit/index.js';

/** A filled rectangle with round corners. */
export function drawPlate(screen: Screen, x: number, y: number, width: number, height: number, colour: number): void {
  screen.fillRect(x + 2, y, width - 4, height, colour);
  screen.fillRect(x + 1, y + 1, width - 2, height - 2, colour);
  screen.fillRect(x, y + 2, width, height - 4, colour);
}
