import { contains } from '../layout/geometry.js';
import type { Button, Layout, Point } from '../layout/types.js';
import { onAttentionLost } from './attention.js';
import type { Buttons } from './buttons.js';
import type { GamePointer } from './game-pointer.js';
import { buttonAt, buttonsUnder, gamePixelAt } from './hit-test.js';

export interface PointerTargets {
  buttons: Buttons;
  pointer: GamePointer;
  /** The current layout, and the device pixel of it under an event; undefined while the box is empty. */
  locate(event: PointerEvent): { layout: Layout; point: Point } | undefined;
  diagonals(): boolean;
  /** Gives the game the keyboard. */
  focus(): void;
  /** A finger pressed a button. */
  felt(): void;
}

/** Turns the mouse, pens and any number of fingers on `surface` into presses, until `signal` aborts. */
export function listenToPointers(surface: HTMLElement, targets: PointerTargets, signal: AbortSignal): void {
  const { buttons, pointer } = targets;
  /** The buttons under each pointer that is down on the case, as opposed to the game. */
  const thumbs = new Map<number, Button[]>();
  let onGame: number | undefined;

  const slide = ({ pointerId, pointerType }: PointerEvent, under: Button[]): void => {
    const before = thumbs.get(pointerId) ?? [];
    thumbs.set(pointerId, under);
    for (const button of before) if (!under.includes(button)) buttons.release(button, pointerId);
    const fresh = under.filter((button) => !before.includes(button) && buttons.press(button, pointerId));
    if (fresh.length > 0 && pointerType === 'touch') targets.felt();
  };

  const press = (event: PointerEvent): void => {
    const found = targets.locate(event);
    if (!found || event.button !== 0) return;
    const { layout, point } = found;
    targets.focus();
    // Capture brings the release here wherever it happens. A script's made-up pointer cannot be captured.
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
    // The same pointer going down again means that its release was lost.
    release(event.pointerId);
    const under = buttonsUnder(layout, point, targets.diagonals());
    if (under.length > 0 || !contains(layout.game, point)) slide(event, under);
    else if (onGame === undefined) {
      onGame = event.pointerId;
      pointer.press(gamePixelAt(layout, point));
    }
  };

  const move = (event: PointerEvent): void => {
    const found = targets.locate(event);
    if (!found) return;
    const { layout, point } = found;
    surface.style.cursor = buttonAt(layout, point) ? 'pointer' : '';
    if (thumbs.has(event.pointerId)) {
      slide(event, buttonsUnder(layout, point, targets.diagonals()));
      return;
    }
    const steers = onGame === undefined ? contains(layout.game, point) : onGame === event.pointerId;
    if (steers) pointer.move(gamePixelAt(layout, point));
  };

  const release = (id: number): void => {
    thumbs.delete(id);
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
    if (thumbs.size > 0 || onGame !== undefined) event.preventDefault();
  };

  const refuseGesture = (event: Event): void => {
    if (event.cancelable) event.preventDefault();
  };

  surface.addEventListener('pointerdown', press, { signal });
  surface.addEventListener('pointermove', move, { signal });
  surface.addEventListener('lostpointercapture', lift, { signal });
  window.addEventListener('pointerup', lift, { signal, capture: true });
  window.addEventListener('pointercancel', lift, { signal, capture: true });
  // iOS ignores touch-action for its magnifier and its double-tap zoom.
  surface.addEventListener('touchstart', refuseGesture, { signal, passive: false });
  surface.addEventListener('contextmenu', refuseMenu, { signal });
  onAttentionLost(() => {
    for (const id of [...thumbs.keys(), onGame]) if (id !== undefined) release(id);
  }, signal);
}
