import type { Pointer } from '../../input/types.js';
import { clamp, contains } from '../../layout/geometry.js';
import type { Rect } from '../../layout/types.js';

/** A finger may move this many pixels and still count as a tap. */
export const TAP_SLOP = 3;

/** A window on something taller than it. Draw the content `offset` pixels higher, clipped to `area`. */
export class Scroller {
  /** Whether it glides to a new place, or jumps. Default: true. */
  smooth = true;
  #offset = 0;
  #goal = 0;
  #grab: { y: number; offset: number } | undefined;
  #dragged = false;

  /** Makes a scroller that starts at the top. */
  constructor(
    /** Where the content shows on the screen. */
    readonly area: Rect,
    /** The height of the whole content, in pixels. */
    public contentHeight: number,
  ) {}

  /** How many pixels of the content are above the area now. */
  get offset(): number {
    return Math.min(this.#offset, this.maxOffset);
  }

  /** The offset at the end of the content. It is 0 if everything fits. */
  get maxOffset(): number {
    return Math.max(0, this.contentHeight - this.area.height);
  }

  /** Whether the latest touch has become a drag, and so is no tap. */
  get dragged(): boolean {
    return this.#dragged;
  }

  /** Whether `scrollBy(pixels)` would move it. */
  canScroll(pixels: number): boolean {
    return this.#within(this.#goal + pixels) !== this.#within(this.#goal);
  }

  /** Scrolls down by some pixels, or up if they are negative. */
  scrollBy(pixels: number): void {
    this.scrollTo(this.#within(this.#goal) + pixels);
  }

  /** Scrolls to an offset, within the content. `smooth` defaults to the scroller's own. */
  scrollTo(offset: number, smooth = this.smooth): void {
    this.#goal = this.#within(offset);
    if (!smooth) this.#offset = this.#goal;
  }

  /** Scrolls as little as will show a band of the content. `smooth` defaults to the scroller's own. */
  reveal(top: number, height: number, smooth = this.smooth): void {
    // A band that is taller than the area shows its top.
    const least = Math.min(top, top + height - this.area.height);
    this.scrollTo(clamp(this.#goal, least, top), smooth);
  }

  /** Lets a drag that began in the area scroll the content. */
  point({ x, y, pressed, released }: Pointer): void {
    if (pressed) {
      this.#dragged = false;
      this.#grab = contains(this.area, { x, y }) ? { y, offset: this.offset } : undefined;
    }
    if (!this.#grab) return;
    this.#dragged ||= this.maxOffset > 0 && Math.abs(y - this.#grab.y) > TAP_SLOP;
    if (this.#dragged) this.scrollTo(this.#grab.offset + this.#grab.y - y, false);
    if (released) this.#grab = undefined;
  }

  /** Advances a glide by one tick. */
  update(): void {
    const gap = this.#goal - this.#offset;
    this.#offset += Math.sign(gap) * Math.ceil(Math.abs(gap) / 4);
  }

  #within(offset: number): number {
    return clamp(Math.round(offset), 0, this.maxOffset);
  }
}
