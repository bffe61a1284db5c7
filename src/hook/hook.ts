import { memoryHost, memoryStorage, type Host, type Scene } from '../kit/index.js';
import type { Choice } from './context.js';
import { HookGame } from './game.js';
import { levels } from './levels/index.js';
import { DEFAULT_LINE, formatLevel, parseLevel, type Level } from './rules/index.js';

/** Options for `hook`. */
export interface HookOptions {
  /**
   * Starts straight in this level: one of the game's, counted from 1, or a `Level` of your own, whose moves and result
   * are not saved. Default: the level in progress, or else the title.
   */
  level?: number | Level;
  /** Whether to read and write the player's save. False suits a preview. Default: true. */
  save?: boolean;
}

function choiceOf(level: number | Level): Choice {
  // A caller without types may pass anything.
  if (Array.isArray((level as Partial<Level> | null)?.rows)) {
    // Reading it back checks it, fills in what it leaves out, and keeps later changes to it out of the game.
    const { line = DEFAULT_LINE, goal = {}, ...rest } = level as Partial<Level> & Pick<Level, 'rows'>;
    return { shared: parseLevel(formatLevel({ ...rest, line, goal })) };
  }
  if (typeof level === 'number' && Number.isInteger(level) && level >= 1 && level <= levels.length) {
    return { index: level - 1 };
  }
  const given = typeof level === 'number' ? level : JSON.stringify(level);
  throw new RangeError(`hook: level must be a whole number from 1 to ${levels.length} or a Level, not ${given}`);
}

/** A game of Hook, to give to a `<pocket-case>` as its `scene`. */
export function hook({ level, save = true }: HookOptions = {}): Scene {
  const first = level === undefined ? undefined : choiceOf(level);
  const scratch = memoryStorage();
  let game: HookGame | undefined;
  const start = (host: Host): HookGame => {
    game?.stop();
    return (game = new HookGame(host, save ? host.storage : scratch, first));
  };
  // A test may run the scene with no case to start it.
  const running = (): HookGame => game ?? start(memoryHost());
  return {
    diagonals: false,
    icons: { b: 'undo' },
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
