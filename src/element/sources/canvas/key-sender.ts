import type { Buttons } from '../../../input/buttons.js';
import { COMMON_SENT, DEFAULT_KEYS, type KeyBindings } from '../../../input/key-bindings.js';
import type { CaseInput } from '../../../input/types.js';
import { CASE_BUTTONS, type CaseButton } from '../../../layout/types.js';
import { keyIdentity, LIKE_REAL, modifiersOf, send } from '../../../input/sent-events.js';

export const DEFAULT_SENT: Required<KeyBindings> = {
  ...COMMON_SENT,
  a: ['Space'],
  b: ['KeyZ'],
  menu: ['Escape'],
};

/** The keys that the case should take: a key that a button sends presses that button, as do its usual ones. */
export function takenKeys(sent: KeyBindings, present: readonly CaseButton[]): KeyBindings {
  const all = present.flatMap((button) => sent[button] ?? []);
  const taken: KeyBindings = {};
  for (const button of present) {
    taken[button] = [...(sent[button] ?? []), ...DEFAULT_KEYS[button].filter((code) => !all.includes(code))];
  }
  return taken;
}

/**
 * Plays the case's buttons to a canvas as keyboard events. A change goes out as it happens, unless the game has yet to
 * see the one before. The updates then send it, so that a game which looks only once a frame misses no tap.
 */
export class KeySender {
  readonly #canvas: HTMLCanvasElement;
  readonly #buttons: Buttons;
  readonly #bindings: () => KeyBindings;
  readonly #down = new Set<string>();
  /** The buttons whose presses have gone out, but have not reached an update. */
  readonly #early = new Set<CaseButton>();

  constructor(canvas: HTMLCanvasElement, buttons: Buttons, bindings: () => KeyBindings) {
    this.#canvas = canvas;
    this.#buttons = buttons;
    this.#bindings = bindings;
  }

  /** A holder has taken a button, or let go of it. */
  follow(button: CaseButton, down: boolean): void {
    const buttons = this.#buttons;
    const codes = this.#codesOf((each) => each === button);
    // Going ahead of a press that waits would change their order.
    if (buttons.unseen > this.#early.size) return;
    if (!down) {
      const needed = this.#codesOf((each) => buttons.sunk(each) || this.#early.has(each));
      for (const code of codes) if (this.#down.has(code) && !needed.includes(code)) this.#lift(code);
    } else if (!codes.some((code) => this.#down.has(code))) {
      this.#early.add(button);
      for (const code of codes) this.#press(code);
    }
  }

  update(input: CaseInput): void {
    const pressed = this.#codesOf((button) => input.pressed(button) && !this.#early.delete(button));
    if (this.#buttons.unseen === 0) this.#early.clear();
    const held = this.#codesOf((button) => input.held(button) || this.#early.has(button));
    const repeated = this.#codesOf((button) => input.repeated(button) && !input.pressed(button));
    // Two quick taps leave no update between them in which the button is up.
    for (const code of this.#down) if (!held.includes(code) || pressed.includes(code)) this.#lift(code);
    for (const code of new Set(held)) if (!this.#down.has(code) || repeated.includes(code)) this.#press(code);
  }

  release(): void {
    this.#early.clear();
    for (const code of this.#down) this.#lift(code);
  }

  #codesOf(counts: (button: CaseButton) => boolean): string[] {
    const bindings = this.#bindings();
    return CASE_BUTTONS.filter(counts).flatMap((button) => bindings[button] ?? DEFAULT_SENT[button]);
  }

  #press(code: string): void {
    const repeat = this.#down.has(code);
    this.#down.add(code);
    this.#send('keydown', code, repeat);
  }

  #lift(code: string): void {
    this.#down.delete(code);
    this.#send('keyup', code, false);
  }

  #send(type: string, code: string, repeat: boolean): void {
    const identity = keyIdentity(code);
    const init = { ...LIKE_REAL, ...identity, ...modifiersOf(this.#down), repeat };
    // An event on a removed canvas would not bubble to the listeners that saw the key go down.
    const targets: EventTarget[] = this.#canvas.isConnected ? [this.#canvas] : [];
    // In another document, it would not bubble to the window in which the engine was started.
    if (!this.#canvas.isConnected || this.#canvas.ownerDocument !== document) targets.push(document);
    for (const target of targets) {
      send(target, new KeyboardEvent(type, init), { keyCode: identity.keyCode, which: identity.keyCode });
    }
  }
}
