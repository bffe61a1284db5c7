import { memoryHost, memoryStorage, type Host, type Scene } from '../kit/index.js';
import { HookGame } from './game.js';
import { levels } from './levels/index.js';

/** Options for `hook`. */
export interface HookOptions {
  /** Starts straight in this level, counted from 1. Default: the level in progress, or else the title. */
  level?: number;
  /** Whether to read and write the player's save. False suits a preview. Default: true. */
  save?: boolean;
}

/** A game of Hook, to give to a `<pocket-case>` as its `scene`. */
export function hook({ level, save = true }: HookOptions = {}): Scene {
  if (level !== undefined && !(Number.isInteger(level) && level >= 1 && level <= levels.length)) {
    throw new RangeError(`hook: level must be a whole number from 1 to ${levels.length}, not ${level}`);
  }
  const scratch = memoryStorage();
  let game: HookGame | undefined;
  const start = (host: Host): HookGame => {
    game?.stop();
    return (game = new HookGame(host, save ? host.storage : scratch, level === undefined ? undefined : level - 1));
  };
  // A test may run the scene with no case to start it.
  const running = (): HookGame => game ?? start(memoryHost());
  return {
    diagonals: false,
    start(host): void {
      start(host);
    },
    update(input): void {
      running().update(input);
    },
    draw(screen): void {
      running().draw(screen);
    },
    enabled: (button) => running().enabled(button),
    stop(): void {
      game?.stop();
      game = undefined;
    },
  };
}
