import { Buttons, type ButtonHooks } from '../input/buttons.js';
import { GamePointer } from '../input/game-pointer.js';
import type { Input } from '../input/types.js';
import { BUTTONS, type Button } from '../layout/types.js';
import type { ButtonLook } from '../render/index.js';

/** All that the player does to one case, as the game reads it and as the case shows it. */
export class Controls {
  readonly buttons: Buttons;
  readonly pointer = new GamePointer();
  readonly #hooks: ButtonHooks;
  #looks = {} as Record<Button, ButtonLook>;
  readonly #presses: Button[] = [];
  readonly #input: Input = {
    held: (button) => this.buttons.held(button),
    pressed: (button) => this.buttons.pressed(button),
    repeated: (button) => this.buttons.repeated(button),
    pointer: this.pointer,
    presses: this.#presses,
  };

  constructor(hooks: ButtonHooks) {
    this.#hooks = hooks;
    this.buttons = new Buttons(hooks);
  }

  /** The input for the next update. */
  sample(): Input {
    this.buttons.sample(this.#presses);
    this.pointer.sample();
    return this.#input;
  }

  /** The same object for as long as no look changes. */
  looks(): Record<Button, ButtonLook> {
    for (let index = 0; index < BUTTONS.length; index++) {
      const button = BUTTONS[index] as Button;
      const look = !this.#hooks.enabled(button) ? 'greyed' : this.buttons.sunk(button) ? 'pressed' : 'up';
      if (look !== this.#looks[button]) this.#looks = { ...this.#looks, [button]: look };
    }
    return this.#looks;
  }

  reset(): void {
    this.buttons.reset();
    this.pointer.reset();
  }
}
