import type { CanvasImage } from '../../render/index.js';
import { readAttribute } from '../attributes.js';
import type { Source } from '../source.js';
import { cartAudio } from './pico8-audio.js';
import { cartButtons } from './pico8-buttons.js';
import { loadCart, type CartFrame } from './pico8-frame.js';
import { createSnapshot } from './snapshot.js';

/** A script that has drawn nothing this many updates after it ran is some other script. */
const PATIENCE = 20 * 60;

/** Runs an unmodified PICO-8 HTML export. */
export function pico8Source(url: string, element: HTMLElement): Source {
  const buttons = cartButtons();
  const snapshot = createSnapshot();
  const audio = 'AudioContext' in window ? cartAudio() : undefined;
  let cart: CartFrame | undefined;
  let loading = true;
  let waited = 0;

  const silence = (): void => audio?.setPlaying(false);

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
        pico8_audio_context: audio?.context,
        // Older exports make their own, which no gesture in their hidden frame would ever wake.
        AudioContext: audio && new Proxy(AudioContext, { construct: (): AudioContext => audio.context }),
      });
    },
    update(input): void {
      buttons.update(input);
      audio?.setPlaying(!readAttribute(element, 'muted'));
      cart?.step();
      if (loading && cart?.loaded && ++waited > PATIENCE)
        throw new Error(`${url} drew nothing. Is it a PICO-8 export?`);
    },
    frame(size): CanvasImage {
      const changed = !!cart?.changed;
      if (cart) cart.changed = false;
      loading &&= !changed;
      return snapshot(cart?.canvas, size, changed);
    },
    enabled: () => true,
    pause: silence,
    stop(): void {
      silence();
      cart?.remove();
    },
  };
}
