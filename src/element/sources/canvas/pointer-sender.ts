import type { Pointer } from '../../../input/types.js';
import type { Point, Size } from '../../../layout/types.js';
import { LIKE_REAL, send } from '../../../input/sent-events.js';

/** No real pointer has this id, so a case cannot mistake the made-up release for that of a real finger. */
const POINTER_ID = 2 ** 31 - 1;
const TOUCH_PHASES = { down: 'touchstart', move: 'touchmove', up: 'touchend' };
type Phase = keyof typeof TOUCH_PHASES;

/** Plays presses on the case's screen to a canvas, as the events that a mouse or a finger on that canvas would cause. */
export class PointerSender {
  /** The type of the real pointer. */
  pointerType = 'mouse';
  readonly #canvas: HTMLCanvasElement;
  /** From 0 to 1 across the screen. */
  #at: Point | undefined;
  #down = false;
  #asTouch = false;
  #asMouse = true;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
  }

  update({ x, y, pressed, held }: Pointer, screen: Size): void {
    const at = { x: (x + 0.5) / screen.width, y: (y + 0.5) / screen.height };
    const moved = this.#at && (at.x !== this.#at.x || at.y !== this.#at.y);
    const finger = this.pointerType === 'touch';
    this.#at = at;
    if (!this.#down) [this.#asTouch, this.#asMouse] = [finger, !finger];
    // Some engines learn where a mouse is only from its moves. A finger does not hover.
    if (moved && (this.#down || !finger)) this.#send('move');
    if (pressed) {
      this.#down = true;
      this.#send('down');
    } else if (!held) this.release();
  }

  release(): void {
    if (!this.#down) return;
    this.#down = false;
    this.#send('up');
  }

  #send(phase: Phase): void {
    const canvas = this.#canvas;
    const { x = 0, y = 0 } = this.#at ?? {};
    const box = canvas.getBoundingClientRect();
    const [clientX, clientY] = [box.x + x * box.width, box.y + y * box.height];
    const place = { clientX, clientY, pageX: clientX + scrollX, pageY: clientY + scrollY };
    const fields = { ...place, offsetX: x * canvas.clientWidth, offsetY: y * canvas.clientHeight };
    const init = { ...LIKE_REAL, clientX, clientY, view: window, buttons: Number(this.#down) };
    const pointer = { ...init, pointerId: POINTER_ID, pointerType: this.pointerType, isPrimary: true };
    const mouse = (type: Phase): boolean => send(canvas, new MouseEvent(`mouse${type}`, init), fields);

    // Engines ask `elementFromPoint` whether a finger is on the canvas. It is hidden again before any paint.
    canvas.assignedSlot?.classList.add('touched');
    send(canvas, new PointerEvent(`pointer${phase}`, { ...pointer, button: phase === 'move' ? -1 : 0 }), fields);
    if (this.#asTouch) {
      // A plain event, since several desktop browsers have no constructor for touches.
      const changedTouches = [{ ...place, identifier: 0, target: canvas }];
      const touches = this.#down ? changedTouches : [];
      const event = new Event(TOUCH_PHASES[phase], LIKE_REAL);
      const unclaimed = send(canvas, event, { changedTouches, touches, targetTouches: touches });
      // As in a browser, a game that cancels the touch hears no mouse.
      if (phase === 'down') this.#asMouse = unclaimed;
      if (phase === 'down' && unclaimed) mouse('move');
    }
    if (this.#asMouse) mouse(phase);
    if (this.#asMouse && phase === 'up') send(canvas, new MouseEvent('click', init), fields);
    canvas.assignedSlot?.classList.remove('touched');
  }
}
