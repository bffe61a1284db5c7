/** How an animation goes on after its first pass. */
export type Repeat = 'once' | 'loop' | 'ping-pong';

/** Where in 0 to `last` something is after `steps` steps. A loop's pass is `period` steps long. */
export function positionAt(steps: number, last: number, period: number, repeat: Repeat, reverse: boolean): number {
  let position = Math.min(steps, last);
  if (repeat === 'loop') position = steps % period;
  if (repeat === 'ping-pong' && last > 0) position = last - Math.abs((steps % (2 * last)) - last);
  return reverse ? last - position : position;
}
