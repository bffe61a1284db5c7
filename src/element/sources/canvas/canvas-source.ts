import type { KeyBindings } from '../../../input/key-bindings.js';
import { SCREEN_SIDES } from '../../../layout/space.js';
import type { Size } from '../../../layout/types.js';
import type { CanvasImage } from '../../../render/index.js';
import { readAttribute } from '../../attributes.js';
import type { Source } from '../source.js';
import { keepPicture } from './kept-picture.js';
import { KeySender, takenKeys } from './key-sender.js';
import { PointerSender } from './pointer-sender.js';
import { createSnapshot } from '../snapshot.js';

/** Engines listen for these on the window too, and would take a press on the case's buttons for one on the game. */
const REAL_PRESSES =
  'pointerdown pointermove pointerup mousedown mousemove mouseup touchstart touchmove touchend'.split(' ');

const { least: SHORTEST_SIDE, most: LONGEST_SIDE } = SCREEN_SIDES;

/** The screen that suits a canvas: its own size, or a whole fraction of one that is too large. */
function screenFor(canvas: Size): Size | undefined {
  const divisor = Math.ceil(Math.max(canvas.width, canvas.height) / LONGEST_SIDE);
  const [width, height] = [Math.round(canvas.width / divisor), Math.round(canvas.height / divisor)];
  return Math.min(width, height) >= SHORTEST_SIDE ? { width, height } : undefined;
}

/** Shows a canvas that another engine draws on. It stays in the page, laid out at its own size but hidden. */
export function canvasSource(element: HTMLElement, canvas: HTMLCanvasElement): Source {
  const abort = new AbortController();
  const keys = new KeySender(canvas);
  const pointer = new PointerSender(canvas);
  const snapshot = createSnapshot();
  let screen: Size = canvas;
  let stale = true;
  let seen = false;
  const picture = keepPicture(canvas, () => seen, abort.signal);

  const keepFromEngine = (event: Event): void => {
    if (event.target !== element) return;
    if (event instanceof PointerEvent && (event.type === 'pointerdown' || !event.buttons)) {
      pointer.pointerType = event.pointerType;
    }
    event.stopPropagation();
  };
  const release = (): void => {
    seen = false;
    keys.release();
    pointer.release();
  };

  return {
    canvas,
    get size(): Size | undefined {
      return screenFor(canvas);
    },
    get keys(): KeyBindings {
      return takenKeys(readAttribute(element, 'send-keys'));
    },
    start(): void {
      for (const type of REAL_PRESSES) {
        element.addEventListener(type, keepFromEngine, { signal: abort.signal, passive: true });
      }
      // The browser would refuse to capture the made-up pointer. The case has captured the real one already.
      canvas.setPointerCapture = canvas.releasePointerCapture = (): void => undefined;
    },
    update(input): void {
      seen = true;
      keys.update(input, readAttribute(element, 'send-keys'));
      pointer.update(input.pointer, screen);
    },
    afterFrameCallbacks(): void {
      stale = true;
    },
    image(size): CanvasImage {
      const image = snapshot(picture(), size, stale);
      screen = size;
      stale = false;
      return image;
    },
    pause: release,
    stop(): void {
      release();
      abort.abort();
      for (const name of ['setPointerCapture', 'releasePointerCapture']) Reflect.deleteProperty(canvas, name);
    },
  };
}
