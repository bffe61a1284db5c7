import type { PocketCase } from '../../../element/index.js';
import type { Button, Scene } from '../../../kit/index.js';

const BUTTONS: Record<string, Button | undefined> = { U: 'up', D: 'down', L: 'left', R: 'right', O: 'a' };
/** In ticks. A press is too short to repeat, and a reel has time to finish before the next cast. */
const PACE = { start: 40, press: 5, afterArrow: 5, afterReel: 70 };

/**
 * A scene that plays `moves` by pressing the case's own buttons, so that they are seen going down. It counts the game's
 * ticks, so it waits while the game does. Any press of the player's ends it, and leaves them the game as it stands.
 */
export function demonstration(scene: Scene, pocketCase: PocketCase, moves: string): Scene {
  const waiting = Array.from(moves).flatMap((move) => BUTTONS[move] ?? []);
  let held: Button | undefined;
  let ticksLeft = PACE.start;

  const letGo = (): void => {
    if (held) pocketCase.release(held);
    held = undefined;
  };
  const advance = (): void => {
    if (held) {
      ticksLeft = held === 'a' ? PACE.afterReel : PACE.afterArrow;
      letGo();
      return;
    }
    ticksLeft = PACE.press;
    held = waiting.shift();
    if (held) pocketCase.press(held);
  };
  const update: Scene['update'] = (input) => {
    if (input.pointer.pressed || input.presses.some((button) => button !== held)) waiting.length = 0;
    scene.update?.(input);
    if (--ticksLeft === 0) advance();
  };
  const stop = (): void => {
    letGo();
    scene.stop?.();
  };
  // Inheriting keeps the scene's getters alive, as a copy would not.
  return Object.assign(Object.create(scene) as Scene, { update, stop });
}
