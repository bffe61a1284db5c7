import type { GameScreen, Timer } from '../kit/index.js';
import { DESCENT_TICKS, type Camera } from './camera.js';
import type { Game } from './context.js';

/** Holds the input while the camera comes down to the title. Any press or touch lands it at once. */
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
