import type { Icons } from '../../render/index.js';
import { Screen } from '../../screen/screen.js';
import type { Scene } from '../scene.js';
import type { Source } from './source.js';

/** Runs a scene, and asks it to draw only when it may have something new to show. */
export function sceneSource(scene: Scene): Source {
  let screen: Screen | undefined;
  let drawn = false;
  return {
    start: (host) => scene.start?.(host),
    update(input): void {
      scene.update?.(input);
      drawn = false;
    },
    image({ width, height }): Screen {
      if (screen?.width !== width || screen.height !== height) {
        screen = new Screen(width, height);
        drawn = false;
      }
      if (!drawn) scene.draw(screen);
      drawn = true;
      return screen;
    },
    enabled: (button) => scene.enabled?.(button) !== false,
    stop: () => scene.stop?.(),
    get icons(): Icons | undefined {
      return scene.icons;
    },
    get diagonals(): boolean {
      return scene.diagonals !== false;
    },
  };
}
