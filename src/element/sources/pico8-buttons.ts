import type { Input } from '../../input/types.js';

/** In the order of their bits. */
const BITS = ['left', 'right', 'up', 'down', 'a', 'b', 'menu'] as const;
/** An export looks 60 times a second, but its cart may heed only every other look. */
const READS_PER_TAP = 2;

/** `pico8_buttons` for eight players, `pico8_mouse`, and the way to keep them up to date. */
export function cartButtons(): { players: number[]; mouse: number[]; update: (input: Input) => void } {
  const owed = BITS.map(() => 0);
  const mouse = [0, 0, 0];
  let clickOwed = 0;
  let mask = 0;
  let read = false;
  const players = Object.defineProperty(new Array<number>(8).fill(0), 0, {
    get(): number {
      read = true;
      return mask;
    },
    // Some exports clear it, and the case alone knows what is held.
    set: () => undefined,
  });
  const update = (input: Input): void => {
    mask = 0;
    BITS.forEach((button, bit) => {
      const reads = (owed[bit] = input.pressed(button) ? READS_PER_TAP : (owed[bit] ?? 0) - Number(read));
      if (reads > 0 || input.held(button)) mask |= 1 << bit;
    });
    const { x, y, pressed, held } = input.pointer;
    clickOwed = pressed ? READS_PER_TAP : clickOwed - Number(read);
    mouse.splice(0, 3, x, y, Number(held || clickOwed > 0));
    read = false;
  };
  return { players, mouse, update };
}
