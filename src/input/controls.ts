import type { CaseButton, Point } from '../layout/types.js';
import type { ButtonLooks } from '../render/picture.js';
import { Buttons, NO_HOOKS, type ButtonHooks } from './buttons.js';
import type { CaseInput, PlayerInput, Pointer } from './types.js';

export type PointerPhase = 'down' | 'move' | 'up';

/** The finger or mouse on the game. As with buttons, a tap lasts until an update has seen it. */
export class GamePointer implements Pointer {
  x = 0;
  y = 0;
  held = false;
  pressed = false;
  released = false;
  /** Told of each change as it happens. None by default. */
  watcher: ((phase: PointerPhase, at: Point) => void) | undefined;
  #at: Point = { x: 0, y: 0 };
  #down = false;
  /** Where presses that no update has seen yet went down. */
  #unseen: Point[] = [];

  /** How many presses no update has seen yet. */
  get unseen(): number {
    return this.#unseen.length;
  }

  move(at: Point): void {
    this.#at = at;
    this.watcher?.('move', at);
  }

  press(at: Point): void {
    this.#at = at;
    this.#down = true;
    this.#unseen.push(at);
    this.watcher?.('down', at);
  }

  release(): void {
    this.#down = false;
    this.watcher?.('up', this.#at);
  }

  reset(): void {
    this.#down = this.held = false;
    this.#unseen = [];
  }

  /** Moves on to the next update. */
  sample(): void {
    // A waiting press means that the one before it has ended, and that is reported first.
    this.released = this.held && (!this.#down || this.#unseen.length > 0);
    const press = this.held ? undefined : this.#unseen.shift();
    this.pressed = press !== undefined;
    this.held = this.pressed || (this.held && !this.released);
    if (this.released && this.#unseen.length > 0) return;
    ({ x: this.x, y: this.y } = press ?? this.#at);
  }
}

function playerInput(buttons: Buttons): PlayerInput<CaseButton> & { presses: CaseButton[] } {
  return {
    held: (button) => buttons.held(button),
    pressed: (button) => buttons.pressed(button),
    repeated: (button) => buttons.repeated(button),
    presses: [],
  };
}

/** All that the player does to one case, as the game reads it and as the case shows it. */
export class Controls {
  readonly buttons: Buttons;
  /** Player 2's buttons, which the case does not show. */
  readonly secondPlayer = new Buttons(NO_HOOKS);
  readonly pointer = new GamePointer();
  readonly #hooks: ButtonHooks;
  #looks: ButtonLooks = {};
  /** One object for all updates, so that a scene may keep it. */
  readonly #input;

  constructor(hooks: ButtonHooks) {
    this.#hooks = hooks;
    this.buttons = new Buttons(hooks);
    this.#input = { ...playerInput(this.buttons), pointer: this.pointer, player2: playerInput(this.secondPlayer) };
  }

  /** Whether a press waits for an update. */
  get pressWaits(): boolean {
    return this.buttons.unseen + this.secondPlayer.unseen + this.pointer.unseen > 0;
  }

  /** Gives both players this set of buttons. */
  setButtons(buttons: readonly CaseButton[]): void {
    this.buttons.present = this.secondPlayer.present = buttons;
  }

  /** The input for the next update. */
  sample(): CaseInput {
    this.#input.presses = this.buttons.sample();
    this.#input.player2.presses = this.secondPlayer.sample();
    this.pointer.sample();
    return this.#input;
  }

  /** The same object for as long as no look changes. */
  looks(): ButtonLooks {
    for (const button of this.buttons.present) {
      const look = !this.#hooks.enabled(button) ? 'greyed' : this.buttons.sunk(button) ? 'pressed' : 'up';
      if (look !== this.#looks[button]) this.#looks = { ...this.#looks, [button]: look };
    }
    return this.#looks;
  }

  reset(): void {
    this.buttons.reset();
    this.secondPlayer.reset();
    this.pointer.reset();
  }
}
