import { positionAt, type Repeat } from './repeat.js';
import { wholeTicks } from './ticks.js';

export interface FlipBookOptions {
  /** `loop` by default. */
  repeat?: Repeat;
  reverse?: boolean;
}

/** Gives the frame to show at a tick, counted from when the animation began. */
export type FlipBook<Frame> = (tick: number) => Frame;

export function flipBook<Frame>(
  frames: readonly Frame[],
  ticksEach: number,
  options: FlipBookOptions = {},
): FlipBook<Frame> {
  if (frames.length === 0) throw new RangeError('A flip-book needs at least one frame');
  const each = wholeTicks('A frame', ticksEach, 1);
  const { repeat = 'loop', reverse = false } = options;
  return (tick) =>
    frames[
      positionAt(Math.max(0, Math.floor(tick / each)), frames.length - 1, frames.length, repeat, reverse)
    ] as Frame;
}
