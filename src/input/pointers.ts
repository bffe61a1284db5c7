import type { Layout, Point } from '../layout/types.js';
import { onAttentionLost } from './attention.js';
import type { Buttons } from './buttons.js';
import type { GamePointer } from './game-pointer.js';
import { buttonAt, contains, gamePixelAt } from './hit-test.js';

export interface PointerTargets {
  buttons: Buttons;
  pointer: GamePointer;
  /** The current layout, and the device pixel of it under an event; undefined while the box is empty. */
  locate(event: PointerEvent): { layout: Layout; point: Point } | undefined;
}

/** Turns the mouse, pens and any number of fingers on `surface` into presses, until `signal` aborts. */
export function listenToPointers(surface: HTMLElement, targets: PointerTargets, signal: AbortSignal): void {
  const { buttons, pointer } = targets;
  const down = new Set<number>();
  let onGame: number | undefined;

  const press = (event: PointerEvent): void => {
    const found = targets.locate(event);
    if (!found || event.button !== 0) return;
    const { layout, point } = found;
    surface.focus({ preventScroll: true });
    // Capture brings the release here wherever it happens. A script's made-up pointer cannot be captured.
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
    down.add(event.pointerId);
    const button = buttonAt(layout, point);
    if (button) buttons.press(button, event.pointerId);
    else if (onGame === undefined && contains(layout.game, point)) {
      onGame = event.pointerId;
      pointer.press(gamePixelAt(layout, point));
    }
  };

  const move = (event: PointerEvent): void => {
    const found = targets.locate(event);
    if (!found) return;
    const { layout, point } = found;
    surface.style.cursor = buttonAt(layout, point) ? 'pointer' : '';
    const steers = onGame === undefined ? contains(layout.game, point) : onGame === event.pointerId;
    if (steers) pointer.move(gamePixelAt(layout, point));
  };

  const release = (id: number): void => {
    down.delete(id);
    buttons.releaseHolder(id);
    if (id !== onGame) return;
    onGame = undefined;
    pointer.release();
  };

  const lift = (event: PointerEvent): void => {
    release(event.pointerId);
  };

  // A long press would open the menu, and lose the release.
  const refuseMenu = (event: Event): void => {
    if (down.size > 0) event.preventDefault();
  };

  surface.addEventListener('pointerdown', press, { signal });
  surface.addEventListener('pointermove', move, { signal });
  surface.addEventListener('lostpointercapture', lift, { signal });
  window.addEventListener('pointerup', lift, { signal, capture: true });
  window.addEventListener('pointercancel', lift, { signal, capture: true });
  surface.addEventListener('contextmenu', refuseMenu, { signal });
  onAttentionLost(() => {
    down.forEach(release);
  }, signal);
}
