import type { Button, Input, Scene, Screen } from '../../kit/index.js';
import { drawPause } from '../draw/panels.js';
import type { PlayScreen } from './play-screen.js';

/** Resume or restart, over the frozen game. */
export class PauseScreen implements Scene {
  private isOnRestart = false;

  constructor(
    private readonly game: PlayScreen,
    private readonly close: () => void,
  ) {}

  enabled(button: Button): boolean {
    if (button === 'left') return this.isOnRestart;
    if (button === 'right') return !this.isOnRestart && this.game.canRestart;
    return button !== 'up' && button !== 'down';
  }

  update(input: Input): void {
    if (input.pressed('left')) this.isOnRestart = false;
    if (input.pressed('right')) this.isOnRestart = this.game.canRestart;
    if (input.pressed('a') && this.isOnRestart) this.game.restart();
    if (input.pressed('a') || input.pressed('b') || input.pressed('menu')) this.close();
  }

  draw(screen: Screen): void {
    this.game.drawWorld(screen);
    drawPause(screen, this.isOnRestart, this.game.canRestart);
  }
}
