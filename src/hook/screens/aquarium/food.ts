import { clamp, Colour, type Screen } from '../../../kit/index.js';
import { scatter, sway } from '../../draw/basics.js';
import { HEART } from './art.js';
import { TANK } from './tank.js';

interface Flake {
  x: number;
  y: number;
  /** Ticks until it melts away. */
  fresh: number;
  /** Ticks for which a heart shows where it was eaten. */
  loved: number;
}

const PINCH = 4;
const FRESH_TICKS = 600;
const HEART_TICKS = 40;

/** A fixed number of flakes: a new pinch takes the place of the oldest. */
export class Food {
  readonly flakes: readonly Flake[] = Array.from({ length: 4 * PINCH }, () => ({ x: 0, y: 0, fresh: 0, loved: 0 }));
  #dropped = 0;

  drop(x = 24 + (scatter(this.#dropped, 1) % 80), y = 0): void {
    for (let count = 0; count < PINCH; count++) {
      const flake = this.flakes[this.#dropped++ % this.flakes.length] as Flake;
      flake.x = clamp(Math.floor(x), TANK.left + 12, TANK.right - 12) + count * 4 - 6;
      flake.y = clamp(Math.floor(y), TANK.top + 3, TANK.sand - 8) + (scatter(this.#dropped, 2) % 6);
      flake.fresh = FRESH_TICKS;
      flake.loved = 0;
    }
  }

  /** The closest flake within `reach` that lies at `minY` or deeper. */
  nearest(x: number, y: number, reach: number, minY: number): Flake | undefined {
    let best: Flake | undefined;
    for (const flake of this.flakes) {
      if (flake.fresh === 0 || flake.y < minY) continue;
      const distance = Math.abs(flake.x - x) + Math.abs(flake.y - y);
      if (distance >= reach) continue;
      reach = distance;
      best = flake;
    }
    return best;
  }

  /** Eats a flake, unless it was dropped only a moment ago, so that the player sees it fall. */
  bite(flake: Flake): void {
    if (flake.fresh > FRESH_TICKS - 30) return;
    flake.fresh = 0;
    flake.loved = HEART_TICKS;
  }

  update(): void {
    for (const [index, flake] of this.flakes.entries()) {
      if (flake.loved > 0) flake.loved--;
      if (flake.fresh > 0 && --flake.fresh % (3 + (index & 1)) === 0 && flake.y < TANK.sand + 8) flake.y++;
    }
  }

  draw(screen: Screen): void {
    for (const { x, y, fresh, loved } of this.flakes) {
      if (loved > 0) screen.sprite(HEART, x - 2, y - 14 + (loved >> 3));
      if (fresh === 0) continue;
      const left = x + sway(y * 4, 1);
      screen.fillRect(left, y, 2, 2, Colour.purple);
      screen.pixel(left, y, Colour.red);
    }
  }
}
