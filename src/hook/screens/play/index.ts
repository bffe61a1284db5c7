import type { GameScreen } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { PlayScreen } from './play-screen.js';

export function createPlayScreen(game: Game): GameScreen {
  return new PlayScreen(game);
}
