import { BUTTONS, CASE_BUTTONS, type CaseButton } from '../layout/types.js';

/** Updates before a held button first repeats, and between repeats. */
export const REPEAT_DELAY = 18;
export const REPEAT_INTERVAL = 6;

/** Whatever holds a button down: a key's code, a pointer's id, a script. */
export type Holder = string | number | symbol;

export interface ButtonHooks {
  enabled(button: CaseButton): boolean;
  /** The first holder took the button, or the last let go. */
  changed(button: CaseButton, down: boolean): void;
}

/** Told whenever a holder takes a button or lets go of it. */
export type HolderWatcher = (button: CaseButton, holder: Holder, down: boolean) => void;

/** For buttons that the case does not show. */
export const NO_HOOKS: ButtonHooks = { enabled: () => true, changed: () => undefined };

const TAP = Symbol('tap');

interface State {
  holders: Set<Holder>;
  /** Updates since the press, or -1 when the current update sees the button up. */
  age: number;
}

/** A case's buttons. Presses arrive at any time; `sample` fixes what one update sees. */
export class Buttons {
  readonly #hooks: ButtonHooks;
  readonly #states = Object.fromEntries(
    CASE_BUTTONS.map((button) => [button, { holders: new Set(), age: -1 }]),
  ) as Record<CaseButton, State>;

  /** Presses that no update has seen yet, oldest first. A doubtful one was made while its button was greyed out. */
  #unseen: { button: CaseButton; doubtful: boolean }[] = [];

  readonly #watchers = new Set<HolderWatcher>();

  #present: readonly CaseButton[] = BUTTONS;

  constructor(hooks: ButtonHooks) {
    this.#hooks = hooks;
  }

  /** The buttons that exist; the seven by default. The others take no press, and one that goes away comes up. */
  get present(): readonly CaseButton[] {
    return this.#present;
  }
  set present(buttons: readonly CaseButton[]) {
    this.#present = buttons;
    this.#unseen = this.#unseen.filter(({ button }) => buttons.includes(button));
    for (const button of CASE_BUTTONS) if (!buttons.includes(button)) this.#letGo(button);
  }

  /** How many presses no update has seen yet. */
  get unseen(): number {
    return this.#unseen.length;
  }

  /** Tells `watcher` of each press and release as it happens, until `signal` aborts. */
  watch(watcher: HolderWatcher, signal: AbortSignal): void {
    this.#watchers.add(watcher);
    signal.addEventListener('abort', () => this.#watchers.delete(watcher));
  }

  /** True if the button went down. */
  press(button: CaseButton, holder: Holder): boolean {
    const { holders } = this.#state(button);
    if (!this.#present.includes(button)) return false;
    if (!this.#hooks.enabled(button)) {
      // An earlier press that the game has not seen yet may enable this button, so the press is kept.
      if (this.#unseen.length > 0) this.#unseen.push({ button, doubtful: true });
      return false;
    }
    const wasUp = holders.size === 0;
    holders.add(holder);
    for (const watcher of this.#watchers) watcher(button, holder, true);
    if (!wasUp) return false;
    this.#unseen.push({ button, doubtful: false });
    this.#hooks.changed(button, true);
    return true;
  }

  tap(button: CaseButton): void {
    this.press(button, TAP);
    this.release(button, TAP);
  }

  release(button: CaseButton, holder: Holder): void {
    const { holders } = this.#state(button);
    if (!holders.delete(holder)) return;
    for (const watcher of this.#watchers) watcher(button, holder, false);
    if (holders.size === 0) this.#hooks.changed(button, false);
  }

  /** Lets go of whatever this holder holds. */
  releaseHolder(holder: Holder): void {
    for (const button of CASE_BUTTONS) this.release(button, holder);
  }

  /** Lets go of everything, and forgets presses that no update has seen. */
  reset(): void {
    this.#unseen.length = 0;
    for (const button of CASE_BUTTONS) this.#letGo(button);
  }

  /** Moves on to the next update, and returns its presses in order. */
  sample(): CaseButton[] {
    const presses: CaseButton[] = [];
    for (let next = this.#unseen[0]; next; next = this.#unseen[0]) {
      const { button, doubtful } = next;
      const enabled = this.#hooks.enabled(button);
      // A second press of a button waits for the next update, as does one that an earlier press may enable.
      if (presses.includes(button) || (!enabled && presses.length > 0)) break;
      this.#unseen.shift();
      if (!enabled) continue;
      presses.push(button);
      // A doubtful press fired no events when it was made, and its button is up again by now.
      if (!doubtful || this.#states[button].holders.size > 0) continue;
      this.#hooks.changed(button, true);
      this.#hooks.changed(button, false);
    }
    for (const button of CASE_BUTTONS) {
      const state = this.#states[button];
      if (presses.includes(button)) state.age = 0;
      else if (state.holders.size === 0 || !this.#hooks.enabled(button) || this.#waits(button)) state.age = -1;
      // If a held button is greyed out and enabled again, it counts as held but not as newly pressed.
      else state.age = Math.max(state.age, 0) + 1;
    }
    return presses;
  }

  /** Whether the button should look sunk. Even the shortest tap sinks it for one update. */
  sunk(button: CaseButton): boolean {
    return this.#state(button).holders.size > 0 || this.pressed(button);
  }

  held(button: CaseButton): boolean {
    return this.#state(button).age >= 0;
  }

  pressed(button: CaseButton): boolean {
    return this.#state(button).age === 0;
  }

  repeated(button: CaseButton): boolean {
    const { age } = this.#state(button);
    return age === 0 || (age >= REPEAT_DELAY && (age - REPEAT_DELAY) % REPEAT_INTERVAL === 0);
  }

  #letGo(button: CaseButton): void {
    const state = this.#states[button];
    state.age = -1;
    for (const holder of [...state.holders]) this.release(button, holder);
  }

  #waits(button: CaseButton): boolean {
    return this.#unseen.some((press) => press.button === button);
  }

  #state(button: CaseButton): State {
    if (!CASE_BUTTONS.includes(button)) {
      throw new RangeError(`"${button}" is not a button; the buttons are ${CASE_BUTTONS.join(', ')}`);
    }
    return this.#states[button];
  }
}
