import { Ease, Screen, Tweens, type GameScreen, type Timer } from '../kit/index.js';
import type { Game } from './context.js';
import { DESCENT_HEIGHT, drawDescent } from './draw/deep.js';
import { drawHighSky, SKY_HEIGHT } from './draw/high-sky.js';

export type Zone = 'surface' | 'deep';

/** The side of Hook's picture, in pixels. */
export const VIEW = 128;
const TOP_OF = { surface: 0, deep: VIEW + DESCENT_HEIGHT };
const PAN_TICKS = 36;
const DESCENT_TICKS = 170;

/** Looks at one tall world: the sky, a screen at the surface, open water, and a screen in the deep. */
export class Camera {
  readonly #view = { y: 0 };
  readonly #tweens = new Tweens();
  readonly #sheet = new Screen(VIEW, VIEW);
  readonly #shown: Partial<Record<Zone, GameScreen>> = {};

  /** Puts a screen in its zone, and pans or cuts to it. */
  look(zone: Zone, screen: GameScreen, pans: boolean): void {
    this.#shown[zone] = screen;
    this.#tweens.cancelAll();
    if (pans) this.#tweens.to(this.#view, { y: TOP_OF[zone] }, { ticks: PAN_TICKS, ease: Ease.cubic.inOut });
    else this.#view.y = TOP_OF[zone];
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

/** The screen that is current while the camera comes down to the title. Any press or touch skips it. */
export function createIntro(game: Game, camera: Camera, title: GameScreen, land: () => void): GameScreen {
  let landing: Timer | undefined;
  const skip = (): void => {
    // The first cue starts the music.
    game.events.emit('cue', 'choose');
    landing?.fire();
  };
  return {
    enter({ timers }): void {
      camera.descend(title);
      landing = timers.after(DESCENT_TICKS, land);
    },
    press: skip,
    point: skip,
    draw(screen): void {
      title.draw(screen);
    },
  };
}
