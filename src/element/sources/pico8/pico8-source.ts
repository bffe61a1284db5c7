import type { Input } from '../../../input/types.js';
import type { CanvasImage } from '../../../render/index.js';
import { Speaker } from '../../audio.js';
import type { Source } from '../source.js';
import { loadCart, type CartFrame } from './pico8-frame.js';
import { createSnapshot } from '../snapshot.js';

/** A script that has drawn nothing this many updates after it ran is some other script. */
const PATIENCE = 20 * 60;

/** In the order of their bits. */
const BITS = ['left', 'right', 'up', 'down', 'a', 'b', 'menu'] as const;
/** An export reads the buttons 60 times a second, but a cart at 30 frames a second uses only every second reading. */
const READS_PER_TAP = 2;

/** `pico8_buttons` for eight players, `pico8_mouse`, and a function that keeps them up to date. */
function cartButtons(): { players: number[]; mouse: number[]; update: (input: Input) => void } {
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

/** Runs an unmodified PICO-8 HTML export. */
export function pico8Source(url: string): Source {
  const buttons = cartButtons();
  const snapshot = createSnapshot();
  const speaker = new Speaker();
  const audio = 'AudioContext' in window ? speaker.ownContext() : undefined;
  let cart: CartFrame | undefined;
  let loading = true;
  let waited = 0;

  return {
    size: { width: 128, height: 128 },
    icons: { a: 'circle', b: 'cross', menu: 'pause' },
    keys: { a: ['KeyZ', 'KeyC', 'Space'], b: ['KeyX', 'KeyV'], menu: ['KeyP', 'Enter', 'NumpadEnter', 'Escape'] },
    get loading(): boolean {
      return loading;
    },
    start(host): void {
      host.label({ a: 'O', b: 'X', menu: 'Pause' });
      cart = loadCart(url, {
        pico8_buttons: buttons.players,
        pico8_mouse: buttons.mouse,
        pico8_state: {},
        pico8_gpio: new Array<number>(128).fill(0),
        pico8_audio_context: audio,
        // Older exports make their own, which no gesture in their hidden frame would ever wake.
        AudioContext: audio && new Proxy(AudioContext, { construct: (): AudioContext => audio }),
      });
    },
    update(input): void {
      buttons.update(input);
      cart?.step();
      if (loading && cart?.loaded && ++waited > PATIENCE)
        throw new Error(`${url} drew nothing. Is it a PICO-8 export?`);
    },
    image(size): CanvasImage {
      const changed = !!cart?.changed;
      if (cart) cart.changed = false;
      loading &&= !changed;
      return snapshot(cart?.canvas, size, changed);
    },
    setAudible(audible): void {
      speaker.audible = audible;
    },
    stop(): void {
      speaker.disconnect();
      cart?.remove();
    },
  };
}
