import { LIKE_REAL, send } from '../../../input/sent-events.js';
import type { CartFrame } from './pico8-frame.js';

/** Each mouse button's bit in `pico8_mouse`, and its number in an event. */
const MOUSE_BUTTONS = [
  { bit: 1, button: 0 },
  { bit: 2, button: 2 },
];

/** Older exports do not read `pico8_mouse`. The returned function tells them of its changes by events on their canvas. */
export function mouseEventSender(mouse: readonly number[]): (cart: CartFrame) => void {
  let before = [...mouse];
  return ({ realm, canvas }) => {
    if (!realm || !canvas) return;
    const [clientX = 0, clientY = 0, buttons = 0] = mouse;
    const [lastX, lastY, lastButtons = 0] = before;
    before = [...mouse];
    const fire = (type: string, button: number): void => {
      // The export scales a position by the canvas's box, and in a hidden frame it has none.
      canvas.getBoundingClientRect = (): DOMRect => new DOMRect(0, 0, canvas.width, canvas.height);
      send(canvas, new realm.MouseEvent(type, { ...LIKE_REAL, clientX, clientY, button, buttons }), {});
    };
    if (clientX !== lastX || clientY !== lastY) fire('mousemove', 0);
    for (const { bit, button } of MOUSE_BUTTONS) {
      if ((buttons ^ lastButtons) & bit) fire(buttons & bit ? 'mousedown' : 'mouseup', button);
    }
  };
}
