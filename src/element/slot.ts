import type { Input } from '../input/types.js';
import { defaultSkin } from '../layout/skin.js';
import type { Button, Size } from '../layout/types.js';
import { checkIcons, type Icons } from '../render/index.js';
import type { GameImage } from '../render/index.js';
import type { Host } from './host.js';
import type { Source } from './source.js';

const NO_ICONS: Icons = {};

// Made once, since closures made in each frame would be garbage.
const start = (source: Source, host: Host): void => {
  source.start(host);
};
const update = (source: Source, input: Input): void => {
  source.update(input);
};
const enabled = (source: Source, button: Button): boolean => source.enabled(button);
const icons = (source: Source, last: Icons): Icons => checkIcons(source.icons ?? NO_ICONS, last, defaultSkin);
const frame = (source: Source, size: Size): GameImage => source.frame(size);

/** Holds the running game, if any. A game that throws is stopped, so that it cannot take the page's loop with it. */
export class Slot {
  readonly #host: Host;
  readonly #fail: (error: unknown) => void;
  #source: Source | undefined;
  #blank: GameImage | undefined;
  #icons = NO_ICONS;

  constructor(host: Host, fail: (error: unknown) => void) {
    this.#host = host;
    this.#fail = fail;
  }

  get source(): Source | undefined {
    return this.#source;
  }

  /** Stops the running game, and starts this one. */
  load(next: Source | undefined): void {
    this.#stop();
    this.#source = next;
    this.#run(start, this.#host);
  }

  update(input: Input): void {
    this.#run(update, input);
  }

  enabled(button: Button): boolean {
    return this.#run(enabled, button) ?? true;
  }

  icons(): Icons {
    return (this.#icons = this.#run(icons, this.#icons) ?? NO_ICONS);
  }

  /** Black without a game. */
  frame(size: Size): GameImage {
    return this.#run(frame, size) ?? this.#blankFrame(size);
  }

  #blankFrame({ width, height }: Size): GameImage {
    if (this.#blank?.width !== width || this.#blank.height !== height) {
      this.#blank = { width, height, pixels: new Uint8Array(width * height) };
    }
    return this.#blank;
  }

  #stop(): void {
    const source = this.#source;
    this.#source = undefined;
    try {
      source?.stop();
    } catch (error) {
      // The game is on its way out, and must not put a message over the next one.
      reportError(error);
    }
  }

  #run<Value, Result>(call: (source: Source, value: Value) => Result, value: Value): Result | undefined {
    try {
      return this.#source && call(this.#source, value);
    } catch (error) {
      this.#stop();
      this.#fail(error);
      return undefined;
    }
  }
}
