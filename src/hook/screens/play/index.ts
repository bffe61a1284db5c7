import type { GameScreen } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { World } from '../../draw/world.js';
import { levels } from '../../levels/index.js';
import { Playback } from '../../playback.js';
import { startState } from '../../rules/index.js';

export function createPlayScreen(game: Game): GameScreen {
  let world: World | undefined;
  const view = new Playback(startState(levels[0]));
  return {
    press: (): void => game.goTo('levels'),
    enabled: (button) => button === 'menu',
    draw: (screen): void => (world ??= new World(levels[0])).draw(screen, view, false, game.tick),
  };
}
