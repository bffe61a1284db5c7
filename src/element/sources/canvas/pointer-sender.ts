import type { PointerPhase } from '../../../input/controls.js';
import type { Point, Size } from '../../../layout/types.js';
import { LIKE_REAL, send } from '../../../input/sent-events.js';

/** No real pointer has this id, so a case cannot mistake the made-up release for that of a real finger. */
const POINTER_ID = 2 ** 31 - 1;
const TOUCH_PHASES = { down: 'touchstart', move: 'touchmove', up: 'touchend' };
/** The updates since the last press or release that each change waits for, so that a game which polls sees both. */
const LEAST_AGE = { down: 1, move: 0, up: 2 };

/** Plays presses on the case's screen to a canvas, as the events that a mouse or a finger on that canvas would cause. */
export class PointerSender {
  /** The type of the real pointer. */
  pointerType = 'mouse';
  readonly #canvas: HTMLCanvasElement;
  /** From 0 to 1 across the screen. */
  #at: Point = { x: 0, y: 0 };
  #waiting: { phase: PointerPhase; at: Point }[] = [];
  #age = Infinity;
  #down = false;
  #asTouch = false;
  #asMouse = true;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
  }

  /** The real pointer has changed, at a pixel of a screen of this size. */
  follow(phase: PointerPhase, { x, y }: Point, screen: Size): void {
    this.#waiting.push({ phase, at: { x: (x + 0.5) / screen.width, y: (y + 0.5) / screen.height } });
    this.#sendDue();
  }

  update(): void {
    this.#age++;
    this.#sendDue();
  }

  /** Lets go at once, and drops what has not been sent. */
  release(): void {
    this.#waiting = [];
    this.#setDown(false);
  }

  #sendDue(): void {
    for (let next; (next = this.#waiting[0]) && this.#age >= LEAST_AGE[next.phase];) {
      const { phase, at } = next;
      const moved = at.x !== this.#at.x || at.y !== this.#at.y;
      const finger = this.pointerType === 'touch';
      this.#waiting.shift();
      this.#at = at;
      if (!this.#down) [this.#asTouch, this.#asMouse] = [finger, !finger];
      // Some engines learn where a mouse is only from its moves. A finger does not hover.
      if (moved && (this.#down || !finger)) this.#send('move');
      if (phase !== 'move') this.#setDown(phase === 'down');
    }
  }

  #setDown(down: boolean): void {
    if (down === this.#down) return;
    this.#down = down;
    this.#age = 0;
    this.#send(down ? 'down' : 'up');
  }

  #send(phase: PointerPhase): void {
    const canvas = this.#canvas;
    const { x, y } = this.#at;
    const box = canvas.getBoundingClientRect();
    const [clientX, clientY] = [box.x + x * box.width, box.y + y * box.height];
    const place = { clientX, clientY, pageX: clientX + scrollX, pageY: clientY + scrollY };
    const fields = { ...place, offsetX: x * canvas.clientWidth, offsetY: y * canvas.clientHeight };
    const init = { ...LIKE_REAL, clientX, clientY, view: window, buttons: Number(this.#down) };
    const pointer = { ...init, pointerId: POINTER_ID, pointerType: this.pointerType, isPrimary: true };
    const mouse = (type: PointerPhase): boolean => send(canvas, new MouseEvent(`mouse${type}`, init), fields);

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
