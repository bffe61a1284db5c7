import { bindsNothing, keyForButton, type KeyBindings, type PlayerKey } from '../../../input/key-bindings.js';
import { SCREEN_SIDES } from '../../../layout/space.js';
import type { Size } from '../../../layout/types.js';
import type { CanvasImage } from '../../../render/index.js';
import { readAttribute } from '../../attributes.js';
import type { Source, SourceContext } from '../source.js';
import { keepPicture } from './kept-picture.js';
import { DEFAULT_SENT, KeySender, takenKeys } from './key-sender.js';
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
export function canvasSource(
  canvas: HTMLCanvasElement,
  { element, shadow, buttons: caseButtons, pointer: casePointer }: SourceContext,
): Source {
  const abort = new AbortController();
  const keys = new KeySender(canvas, caseButtons, () => readAttribute(element, 'send-keys'));
  const pointer = new PointerSender(canvas);
  const snapshot = createSnapshot();
  let screen: Size = canvas;
  let stale = true;
  let seen = false;
  let restoreTabIndex: (() => void) | undefined;
  const silenced = new Set<HTMLMediaElement>();
  const picture = keepPicture(canvas, () => seen, abort.signal);

  const keepFromEngine = (event: Event): void => {
    if (event.target === element) event.stopPropagation();
  };
  const notePointerType = ({ target, type, pointerType, buttons }: PointerEvent): void => {
    if (target === element && (type === 'pointerdown' || !buttons)) pointer.pointerType = pointerType;
  };
  /** With `keys="none"` the canvas itself has the focus, so that real keys reach it as on its own page. */
  const setFocusable = (focusable: boolean): void => {
    if (focusable === (restoreTabIndex !== undefined)) return;
    const hadFocus = element.matches(':focus-within');
    shadow.slot.classList.toggle('focusable', focusable);
    shadow.surface.tabIndex = focusable ? -1 : 0;
    restoreTabIndex?.();
    const own = canvas.getAttribute('tabindex');
    const restore = (): void => {
      if (own === null) canvas.removeAttribute('tabindex');
      else canvas.setAttribute('tabindex', own);
    };
    restoreTabIndex = focusable ? restore : undefined;
    if (focusable) canvas.tabIndex = 0;
    if (hadFocus) (focusable ? canvas : shadow.surface).focus({ preventScroll: true });
  };
  const focus = (): boolean => {
    if (restoreTabIndex) canvas.focus({ preventScroll: true });
    return !!restoreTabIndex;
  };
  const keepFocus = (event: Event): void => {
    if (restoreTabIndex) event.preventDefault();
  };
  /** The page cannot tell an engine's Web Audio from its own, but media inside the case are the game's. */
  const setMuted = (muted: boolean): void => {
    const playing = muted ? element.querySelectorAll<HTMLMediaElement>('audio, video') : [];
    for (const media of playing) if (!media.muted) silenced.add(Object.assign(media, { muted }));
    if (muted) return;
    for (const media of silenced) media.muted = false;
    silenced.clear();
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
      return takenKeys(readAttribute(element, 'send-keys'), caseButtons.present);
    },
    keyFor(button, present): PlayerKey | undefined {
      const [own, sent] = [readAttribute(element, 'keys'), readAttribute(element, 'send-keys')];
      // With `keys="none"` the player presses the game's own keys, which are those that the buttons send.
      return keyForButton(button, bindsNothing(own) ? [sent, DEFAULT_SENT] : [own, takenKeys(sent, present)], present);
    },
    start(): void {
      for (const type of REAL_PRESSES) {
        element.addEventListener(type, keepFromEngine, { signal: abort.signal, passive: true });
      }
      // While capturing, since the press is sent on as soon as the case hears it.
      for (const type of ['pointerdown', 'pointermove'] as const) {
        element.addEventListener(type, notePointerType, { signal: abort.signal, capture: true });
      }
      caseButtons.watch((button, _, down) => {
        if (seen) keys.follow(button, down);
      }, abort.signal);
      casePointer.watcher = (phase, at): void => {
        pointer.follow(phase, at, screen);
      };
      shadow.surface.addEventListener('focus', focus, { signal: abort.signal });
      shadow.surface.addEventListener('mousedown', keepFocus, { signal: abort.signal });
      setFocusable(bindsNothing(readAttribute(element, 'keys')));
      // The browser would refuse to capture the made-up pointer. The case has captured the real one already.
      canvas.setPointerCapture = canvas.releasePointerCapture = (): void => undefined;
    },
    update(input): void {
      seen = true;
      setFocusable(bindsNothing(readAttribute(element, 'keys')));
      keys.update(input);
      pointer.update();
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
    focus,
    // Out of sight the engine runs on, and so does its sound.
    setAudible(): void {
      setMuted(readAttribute(element, 'muted'));
    },
    stop(): void {
      release();
      setFocusable(false);
      setMuted(false);
      abort.abort();
      casePointer.watcher = undefined;
      for (const name of ['setPointerCapture', 'releasePointerCapture']) Reflect.deleteProperty(canvas, name);
    },
  };
}
