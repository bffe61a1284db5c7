import { BUTTONS, type Button } from '../layout/types.js';
import type { Buttons } from './buttons.js';

/** The holder of the buttons that a gamepad presses. */
export const GAMEPAD = 'gamepad';

/** Indexes of the standard mapping. Most other pads agree on the face buttons and on start. */
const PAD_BUTTONS: Record<Button, readonly number[]> = {
  up: [12],
  down: [13],
  left: [14],
  right: [15],
  a: [0, 3],
  b: [1, 2],
  menu: [8, 9],
};
/** Each direction's axis and sign, and its place on a hat switch, in eighths of a turn from up. */
const DIRECTIONS: Partial<Record<Button, readonly [axis: number, sign: number, eighths: number]>> = {
  up: [1, -1, 0],
  right: [0, 1, 2],
  down: [1, 1, 4],
  left: [0, -1, 6],
};
/** A stick must go further to press than to stay pressed, so that it does not chatter at the edge. */
const PRESS_TILT = 0.5;
const RELEASE_TILT = 0.35;

/** Whether a pad holds a button, given whether it did a moment ago. */
export function padHolds(pad: Pick<Gamepad, 'axes' | 'buttons' | 'mapping'>, button: Button, held: boolean): boolean {
  if (PAD_BUTTONS[button].some((index) => pad.buttons[index]?.pressed)) return true;
  const direction = DIRECTIONS[button];
  if (!direction) return false;
  const [axis, sign, eighths] = direction;
  const tilted = (index: number): boolean => (pad.axes[index] ?? 0) * sign > (held ? RELEASE_TILT : PRESS_TILT);
  if (tilted(axis)) return true;
  if (pad.mapping === 'standard') return false;
  // Unmapped pads give their d-pad as axes 6 and 7, or as a hat on axis 9: -1 to 1 in eight steps, and past 1 at rest.
  if (pad.axes.length === 8) return tilted(axis + 6);
  const hat = ((pad.axes[9] ?? 2) + 1) * 3.5;
  return hat < 7.5 && Math.abs(hat - Math.round(hat)) < 0.2 && (Math.round(hat) - eighths + 9) % 8 <= 2;
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => !!pad?.connected);
  } catch {
    // A frame's permissions policy may forbid it, and pages on plain HTTP may lack it.
    return [];
  }
}

/** Feeds every gamepad, plugged in at any time, to one case's buttons. */
export class Gamepads {
  readonly #buttons: Buttons;
  readonly #held = new Set<Button>();

  constructor(buttons: Buttons) {
    this.#buttons = buttons;
  }

  /** Call it once a frame. While the pads serve another case, this one only lets go. */
  poll(listening: boolean): void {
    const pads = listening ? connectedPads() : [];
    for (const button of BUTTONS) {
      const held = this.#held.has(button);
      if (pads.some((pad) => padHolds(pad, button, held)) === held) continue;
      if (this.#held.delete(button)) this.#buttons.release(button, GAMEPAD);
      else {
        this.#held.add(button);
        this.#buttons.press(button, GAMEPAD);
      }
    }
  }
}
