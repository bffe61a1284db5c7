import { wholeTicks } from '../ticks.js';

export const TICK_SECONDS = 1 / 60;

/** Moves a value 98% of the way in `ticks`, from wherever it is. It never jumps, which would click. */
export function glide(value: AudioParam, target: number, now: number, ticks: number): void {
  value.setTargetAtTime(target, now, (wholeTicks('A fade', ticks, 1) * TICK_SECONDS) / 4);
}
