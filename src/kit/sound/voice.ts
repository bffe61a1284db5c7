import { wholeTicks } from '../timers.js';
import type { Sound } from './score.js';
import { playNote } from './synth.js';

const TICK_SECONDS = 1 / 60;

/** Moves a value 98% of the way in `ticks`, from wherever it is. It never jumps, which would click. */
export function glide(value: AudioParam, target: number, now: number, ticks: number): void {
  value.setTargetAtTime(target, now, (wholeTicks('A fade', ticks, 1) * TICK_SECONDS) / 4);
}

/** How to play a sound. */
export interface PlayOptions {
  /** Multiplies its loudness. Default: 1. */
  gain?: number;
  /** From -1 (left) to 1 (right). Default: 0. */
  pan?: number;
  /** 2 is twice as fast and an octave higher. Default: 1. */
  speed?: number;
  /** Ticks before it starts. Default: 0. */
  delay?: number;
  /** Ticks to fade in over. Default: 0. */
  fade?: number;
  /** Repeats it until it is stopped. Default: false. */
  loop?: boolean;
}

/** One play of a sound. */
export interface Voice {
  /** Whether it has ended or been told to. */
  readonly done: boolean;
  /** Fades out over `ticks` (default: 1), and ends. */
  stop(ticks?: number): void;
}

/** Notes are scheduled this far ahead, so a late frame does not upset the rhythm. */
const AHEAD_SECONDS = 0.2;
/** A note scheduled for right now could lose the start of its attack. */
const LEAD_SECONDS = 0.015;

/** A voice as the mixer sees it, which schedules its notes a little ahead of time. */
export class PlayingVoice implements Voice {
  /** Whether it has ended or been told to. */
  done = false;
  /** Whether it has been advanced yet. */
  started = false;
  /** Whether it starts again at its end. */
  readonly loop: boolean;
  readonly #sound: Sound;
  readonly #speed: number;
  readonly #volume: GainNode;
  readonly #panner: StereoPannerNode;
  /** Seconds into the sound. */
  #position: number;
  #next = 0;
  #silentAt = 0;
  #stopAt = Infinity;

  /** Connects the voice to `output`. It is silent until it is advanced. */
  constructor(output: AudioNode, sound: Sound, options: PlayOptions) {
    const { gain = 1, pan = 0, speed = 1, delay = 0, fade = 0, loop = false } = options;
    if (!(speed > 0 && speed < Infinity)) throw new RangeError(`speed must be a number above 0, not ${speed}`);
    const { context } = output;
    const wait = wholeTicks('delay', delay) * TICK_SECONDS;
    this.loop = loop;
    this.#sound = sound;
    this.#speed = speed;
    this.#position = -wait * speed;
    this.#volume = new GainNode(context, { gain: fade ? 0 : gain });
    if (fade) glide(this.#volume.gain, gain, context.currentTime + wait, fade);
    this.#panner = new StereoPannerNode(context, { pan });
    this.#volume.connect(this.#panner).connect(output);
  }

  /** Fades out over `ticks` (default: 1), and ends. */
  stop(ticks = 1): void {
    if (this.done) return;
    const { gain, context } = this.#volume;
    const now = context.currentTime;
    glide(gain.cancelScheduledValues(now), 0, now, ticks);
    this.#stopAt = this.started ? now + 2 * Math.max(1, ticks) * TICK_SECONDS : 0;
    this.done = true;
  }

  /** Schedules the notes that are near, and returns whether there is more to hear. */
  advance(now: number, elapsed: number): boolean {
    if (now >= this.#stopAt) return this.#release();
    const { notes, length } = this.#sound;
    // After a gap in the ticks it carries on from the last note, and does not rush to catch up.
    if (this.started) this.#position += Math.min(elapsed, AHEAD_SECONDS) * this.#speed;
    this.started = true;
    for (let note = notes[this.#next]; note; note = notes[this.#next]) {
      const wait = (note.at - this.#position) / this.#speed;
      if (wait > AHEAD_SECONDS) return true;
      const end = playNote(this.#volume, note, now + LEAD_SECONDS + wait, this.#speed);
      this.#silentAt = Math.max(this.#silentAt, end);
      if (++this.#next === notes.length && this.loop) {
        this.#next = 0;
        this.#position -= length;
      }
    }
    return now < this.#silentAt || this.#release();
  }

  #release(): false {
    this.done = true;
    this.#panner.disconnect();
    return false;
  }
}
