import type { Scene } from '../kit/index.js';
import type { Level } from './rules/index.js';
import { PauseScreen } from './screens/pause-screen.js';
import { PlayScreen } from './screens/play-screen.js';

/** Joins the screens into one scene. Only the current one takes input. */
export function createGame(level: Level): Scene {
  const playing: PlayScreen = new PlayScreen(level, () => {
    current = new PauseScreen(playing, () => (current = playing));
  });
  let current: PlayScreen | PauseScreen = playing;
  return {
    update(input): void {
      current.update(input);
    },
    draw(screen): void {
      current.draw(screen);
    },
    enabled: (button) => current.enabled(button),
  };
}
