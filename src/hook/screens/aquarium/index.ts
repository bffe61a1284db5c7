import type { GameScreen } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { drawDeep } from '../../deep/index.js';

export function createAquariumScreen(game: Game): GameScreen {
  return {
    enabled: (button) => button === 'b',
    press(): void {
      game.goTo('title');
    },
    draw(screen): void {
      drawDeep(screen, game.tick);
    },
  };
}
