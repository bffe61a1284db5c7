import { wholeTicks } from '../timers.js';
import type { Sound } from './score.js';
import { playNote } from './synth.js';

const TICK_SECONDS = 1 / 60;

/** Moves a value 98% of the way in `ticks`, from wherever it is. It never jumps, which would click. */
export function glide(value: AudioParam, target: number, now: number, ticks: number): void {
  value.setTargetAtTime(target, now, (wholeTicks('A fade', ticks, 1) * TICK_SECONDS) / 4);
}

export interface PlayOptions {
  gain?: number;
  /** From -1 (left) to 1 (right). */
  pan?: number;
  /** 2 is twice as fast and an octave higher. */
  speed?: number;
  /** Ticks before it starts. */
  delay?: number;
  /** Ticks to fade in over. */
  fade?: number;
  loop?: boolean;
}

/** One play of a sound. */
export interface Voice {
  /** Whether it has ended or been told to. */
  readonly done: boolean;
  /** Fades out over some ticks, and ends. */
  stop(ticks?: number): void;
}

/** Notes are scheduled this far ahead, so a late frame does not upset the rhythm. */
const AHEAD_SECONDS = 0.2;
/** A note scheduled for right now could lose the start of its attack. */
const LEAD_SECONDS = 0.015;

export class PlayingVoice implements Voice {
  done = false;
  started = false;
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
