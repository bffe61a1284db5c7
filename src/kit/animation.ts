import * as d3 from 'd3-ease';
import { Runner, wholeTicks, type Running } from './timers.js';

/** Maps the share of the time gone, 0 to 1, to the share of the way travelled. */
export type Curve = (time: number) => number;

/** The three forms of one kind of curve. */
export interface EaseFamily {
  /** Eases at the start. */
  readonly in: Curve;
  /** Eases at the end. */
  readonly out: Curve;
  /** Eases at both ends. */
  readonly inOut: Curve;
}

/** The kinds of curve in `Ease`. */
type Family = 'quad' | 'cubic' | 'sine' | 'expo' | 'circle' | 'back' | 'elastic' | 'bounce';

const family = (easeIn: Curve, out: Curve, inOut: Curve): EaseFamily => ({ in: easeIn, out, inOut });

/** The usual curves, such as `Ease.sine.inOut`. */
export const Ease: Readonly<
  Record<Family, EaseFamily> & {
    /** Moves at a steady speed. */
    linear: Curve;
  }
> = {
  linear: d3.easeLinear,
  quad: family(d3.easeQuadIn, d3.easeQuadOut, d3.easeQuadInOut),
  cubic: family(d3.easeCubicIn, d3.easeCubicOut, d3.easeCubicInOut),
  sine: family(d3.easeSinIn, d3.easeSinOut, d3.easeSinInOut),
  expo: family(d3.easeExpIn, d3.easeExpOut, d3.easeExpInOut),
  circle: family(d3.easeCircleIn, d3.easeCircleOut, d3.easeCircleInOut),
  back: family(d3.easeBackIn, d3.easeBackOut, d3.easeBackInOut),
  elastic: family(d3.easeElasticIn, d3.easeElasticOut, d3.easeElasticInOut),
  bounce: family(d3.easeBounceIn, d3.easeBounceOut, d3.easeBounceInOut),
};

/** How an animation goes on after its first pass. */
export type Repeat = 'once' | 'loop' | 'ping-pong';

/** Where in 0 to `last` something is after `steps` steps. A loop's pass is `period` steps long. */
function positionAt(steps: number, last: number, period: number, repeat: Repeat, reverse: boolean): number {
  let position = Math.min(steps, last);
  if (repeat === 'loop') position = steps % period;
  if (repeat === 'ping-pong' && last > 0) position = last - Math.abs((steps % (2 * last)) - last);
  return reverse ? last - position : position;
}

/** How a flip-book runs. */
export interface FlipBookOptions {
  /** What happens after the last frame. Default: `loop`. */
  repeat?: Repeat;
  /** Starts at the last frame and runs backwards. Default: false. */
  reverse?: boolean;
}

/** Gives the frame to show at a tick, counted from when the animation began. */
export type FlipBook<Frame> = (tick: number) => Frame;

/** Makes an animation that shows each frame for `ticksEach` ticks. By default it loops forwards. */
export function flipBook<Frame>(
  frames: readonly Frame[],
  ticksEach: number,
  options: FlipBookOptions = {},
): FlipBook<Frame> {
  if (frames.length === 0) throw new RangeError('A flip-book needs at least one frame');
  const each = wholeTicks('A frame', ticksEach, 1);
  const { repeat = 'loop', reverse = false } = options;
  return (tick) => {
    const steps = Math.max(0, Math.floor(tick / each));
    return frames[positionAt(steps, frames.length - 1, frames.length, repeat, reverse)] as Frame;
  };
}

/** End values for some of a target's number properties. */
export type Goals<Target> = { [Key in keyof Target as Target[Key] extends number ? Key : never]?: number };

/** How a tween moves. */
export interface TweenOptions {
  /** How many ticks one pass takes. */
  ticks: number;
  /** The curve that it follows. Default: `Ease.linear`. */
  ease?: Curve;
  /** How many ticks it waits before it starts. Default: 0. */
  delay?: number;
  /** What happens after the first pass. Default: `once`. */
  repeat?: Repeat;
  /** Runs from the given values back to the present ones. Default: false. */
  reverse?: boolean;
  /** Called when it reaches its end, but not when it is cancelled or replaced. Default: none. */
  done?: () => void;
}

interface Track {
  key: string;
  from: number;
  to: number;
}

type Numbers = Record<string, number>;

/** One movement of a target's properties. `Tweens.to` makes one. */
export class Tween<Target extends object = object> implements Running {
  /** Whether it has ended, or has been cancelled or replaced. */
  done = false;
  readonly #target: Numbers;
  readonly #options: TweenOptions;
  readonly #ticks: number;
  readonly #start: (tween: Tween) => void;
  #tracks: Track[];
  #age: number;
  #next: Tween | undefined;

  /** Use `Tweens.to` instead, which also runs the tween. */
  constructor(target: Target, goals: Goals<Target>, options: TweenOptions, start: (tween: Tween) => void) {
    this.#target = target as Numbers;
    this.#options = options;
    this.#ticks = wholeTicks("A tween's length", options.ticks, 1);
    this.#age = -wholeTicks("A tween's delay", options.delay ?? 0);
    this.#start = start;
    this.#tracks = Object.entries(goals as Numbers).map(([key, to]) => {
      if (!Number.isFinite(to) || typeof this.#target[key] !== 'number') {
        throw new TypeError(`Cannot tween ${key}: it and its goal must both be numbers`);
      }
      return { key, from: 0, to };
    });
  }

  /** Another tween of the same target, to start when this one ends. */
  chain(goals: Goals<Target>, options: TweenOptions): Tween<Target> {
    const next = new Tween(this.#target as Target, goals, options, this.#start);
    this.#next = next;
    return next;
  }

  /** Stops it where it is, with all that is chained to it. */
  cancel(): void {
    this.done = true;
    this.#next?.cancel();
  }

  /** Moves on by one tick. `Tweens.update` calls this. */
  advance(): void {
    if (++this.#age < 1) return;
    const { ease = Ease.linear, repeat = 'once', reverse = false } = this.#options;
    const time = positionAt(this.#age, this.#ticks, this.#ticks, repeat, reverse) / this.#ticks;
    for (const track of this.#tracks) {
      if (this.#age === 1) track.from = this.#target[track.key] ?? 0;
      // The ends are exact, whatever the curve's rounding.
      const share = time === 0 ? 0 : ease(time);
      this.#target[track.key] = time === 1 ? track.to : track.from + (track.to - track.from) * share;
    }
    if (repeat !== 'once' || this.#age < this.#ticks) return;
    this.done = true;
    if (this.#next && !this.#next.done) this.#start(this.#next);
    this.#options.done?.();
  }

  /** Gives up the properties that a newer tween moves. */
  yieldTo(newer: Tween): void {
    if (this.done || newer.#target !== this.#target) return;
    const kept = this.#tracks.filter(({ key }) => !newer.#tracks.some((track) => track.key === key));
    if (kept.length === 0 && this.#tracks.length > 0) this.cancel();
    this.#tracks = kept;
  }
}

/** Moves numbers smoothly over time. Call `update` once a tick. */
export class Tweens extends Runner<Tween> {
  /** Moves number properties of `target` to new values, replacing any earlier tween of those properties. */
  to<Target extends object>(target: Target, goals: Goals<Target>, options: TweenOptions): Tween<Target> {
    const tween = new Tween(target, goals, options, this.#start);
    this.#start(tween);
    return tween;
  }

  readonly #start = (tween: Tween): void => {
    for (const older of this.items) older.yieldTo(tween);
    this.items.push(tween);
  };
}
