import type { Pointer } from '../../input/types.js';
import { clamp, contains } from '../../layout/geometry.js';
import type { Rect } from '../../layout/types.js';

/** A finger wanders this many pixels in a tap. */
export const TAP_SLOP = 3;

/** A window on something taller than it. Draw the content `offset` pixels higher, clipped to `area`. */
export class Scroller {
  /** False makes it jump instead of glide. */
  smooth = true;
  #offset = 0;
  #goal = 0;
  #grab: { y: number; offset: number } | undefined;
  #dragged = false;

  constructor(
    readonly area: Rect,
    public contentHeight: number,
  ) {}

  get offset(): number {
    return Math.min(this.#offset, this.maxOffset);
  }

  get maxOffset(): number {
    return Math.max(0, this.contentHeight - this.area.height);
  }

  /** Whether the latest touch has become a drag, and so is no tap. */
  get dragged(): boolean {
    return this.#dragged;
  }

  canScroll(pixels: number): boolean {
    return this.#within(this.#goal + pixels) !== this.#within(this.#goal);
  }

  scrollBy(pixels: number): void {
    this.scrollTo(this.#within(this.#goal) + pixels);
  }

  scrollTo(offset: number, smooth = this.smooth): void {
    this.#goal = this.#within(offset);
    if (!smooth) this.#offset = this.#goal;
  }

  /** Scrolls as little as will show a band of the content. */
  reveal(top: number, height: number, smooth = this.smooth): void {
    // A band that is taller than the area shows its top.
    const least = Math.min(top, top + height - this.area.height);
    this.scrollTo(clamp(this.#goal, least, top), smooth);
  }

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

  update(): void {
    const gap = this.#goal - this.#offset;
    this.#offset += Math.sign(gap) * Math.ceil(Math.abs(gap) / 4);
  }

  #within(offset: number): number {
    return clamp(Math.round(offset), 0, this.maxOffset);
  }
}
