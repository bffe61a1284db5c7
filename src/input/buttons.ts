import { BUTTONS, type Button } from '../layout/types.js';

/** Updates before a held button first repeats, and between repeats. */
export const REPEAT_DELAY = 18;
export const REPEAT_INTERVAL = 6;

/** Whatever holds a button down: a key's code, a pointer's id, a script. */
export type Holder = string | number | symbol;

export interface ButtonHooks {
  enabled(button: Button): boolean;
  /** The first holder took the button, or the last let go. */
  changed(button: Button, down: boolean): void;
}

interface State {
  holders: Set<Holder>;
  /** Presses that no update has seen yet. */
  unseen: number;
  /** Updates since the press, or -1 when the current update sees the button up. */
  age: number;
}

/** The seven buttons. Presses arrive at any time; `sample` fixes what one update sees. */
export class Buttons {
  readonly #hooks: ButtonHooks;
  readonly #states = Object.fromEntries(
    BUTTONS.map((button) => [button, { holders: new Set(), unseen: 0, age: -1 }]),
  ) as Record<Button, State>;

  constructor(hooks: ButtonHooks) {
    this.#hooks = hooks;
  }

  press(button: Button, holder: Holder): void {
    const state = this.#state(button);
    if (!this.#hooks.enabled(button)) return;
    const wasUp = state.holders.size === 0;
    state.holders.add(holder);
    if (!wasUp) return;
    state.unseen++;
    this.#hooks.changed(button, true);
  }

  release(button: Button, holder: Holder): void {
    const { holders } = this.#state(button);
    if (holders.delete(holder) && holders.size === 0) this.#hooks.changed(button, false);
  }

  /** Lets go of whatever this holder holds. */
  releaseHolder(holder: Holder): void {
    for (const button of BUTTONS) this.release(button, holder);
  }

  /** Lets go of everything, and forgets presses that no update has seen. */
  reset(): void {
    for (const button of BUTTONS) {
      const state = this.#states[button];
      state.unseen = 0;
      state.age = -1;
      for (const holder of [...state.holders]) this.release(button, holder);
    }
  }

  /** Moves on to the next update. */
  sample(): void {
    for (const button of BUTTONS) {
      const state = this.#states[button];
      if (state.unseen === 0 && state.holders.size === 0) state.age = -1;
      else if (!this.#hooks.enabled(button)) [state.unseen, state.age] = [0, -1];
      else if (state.unseen > 0) [state.unseen, state.age] = [state.unseen - 1, 0];
      // A button held through a spell of grey is held again, but not pressed again.
      else state.age = Math.max(state.age, 0) + 1;
    }
  }

  /** Whether the button should look sunk. The shortest tap does, for the update that sees it. */
  sunk(button: Button): boolean {
    return this.#state(button).holders.size > 0 || this.pressed(button);
  }

  held(button: Button): boolean {
    return this.#state(button).age >= 0;
  }

  pressed(button: Button): boolean {
    return this.#state(button).age === 0;
  }

  repeated(button: Button): boolean {
    const { age } = this.#state(button);
    return age === 0 || (age >= REPEAT_DELAY && (age - REPEAT_DELAY) % REPEAT_INTERVAL === 0);
  }

  #state(button: Button): State {
    if (!BUTTONS.includes(button)) {
      throw new RangeError(`"${button}" is not a button; the buttons are ${BUTTONS.join(', ')}`);
    }
    return this.#states[button];
  }
}
