import { Ease, Screen, Tweens, type GameScreen } from '../kit/index.js';
import { DESCENT_HEIGHT, drawDescent } from './deep/index.js';
import { drawHighSky, SKY_HEIGHT } from './screens/intro/index.js';

export type Layer = 'surface' | 'deep';

const VIEW = 128;
const TOP_OF = { surface: 0, deep: VIEW + DESCENT_HEIGHT };
const PAN_TICKS = 36;
export const DESCENT_TICKS = 170;

/** Looks at one tall world: the sky, a screen at the surface, open water, and a screen in the deep. */
export class Camera {
  readonly #view = { y: 0 };
  readonly #tweens = new Tweens();
  readonly #sheet = new Screen(VIEW, VIEW);
  readonly #shown: Partial<Record<Layer, GameScreen>> = {};

  /** Puts a screen in its layer, and pans or cuts to it. */
  look(layer: Layer, screen: GameScreen, pans: boolean): void {
    this.#shown[layer] = screen;
    this.#tweens.cancelAll();
    if (pans) this.#tweens.to(this.#view, { y: TOP_OF[layer] }, { ticks: PAN_TICKS, ease: Ease.cubic.inOut });
    else this.#view.y = TOP_OF[layer];
  }

  /** Comes down through the clouds on to a screen at the surface. */
  descend(screen: GameScreen): void {
    this.#shown.surface = screen;
    this.#view.y = -SKY_HEIGHT;
    this.#tweens.to(this.#view, { y: 0 }, { ticks: DESCENT_TICKS, ease: Ease.sine.inOut });
  }

  update(): void {
    this.#tweens.update();
  }

  draw(screen: Screen, tick: number): void {
    const y = Math.round(this.#view.y);
    const { surface, deep } = this.#shown;
    if (y === TOP_OF.surface) surface?.draw(screen);
    else if (y === TOP_OF.deep) deep?.draw(screen);
    else {
      const sheet = this.#sheet;
      surface?.draw(sheet);
      screen.sprite(sheet, 0, -y);
      if (y < 0) {
        drawHighSky(screen, y, tick);
        return;
      }
      drawDescent(sheet, tick);
      screen.sprite(sheet, 0, VIEW - y);
      deep?.draw(sheet);
      screen.sprite(sheet, 0, TOP_OF.deep - y);
    }
  }
}
