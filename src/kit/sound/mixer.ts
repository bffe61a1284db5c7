import { SoundGroup } from './group.js';
import type { PlayingVoice } from './voice.js';

/** With no update for this long, the output closes by itself. */
const HOLD_SECONDS = 0.4;
/** With the audio clock standing still for this many ticks, the context is taken to be asleep. */
const ASLEEP_TICKS = 15;

/** Plays sounds in groups, through a limiter. It is heard only while `update` is called each tick. */
export class Mixer {
  readonly #context: BaseAudioContext;
  readonly #limiter: DynamicsCompressorNode;
  readonly #gate: GainNode;
  readonly #voices: PlayingVoice[] = [];
  readonly #limit: number;
  #time: number;
  #heldAt = -Infinity;
  #stillTicks = 0;

  /** Past `voices` at once, the oldest gives way; a loop does so last. */
  constructor(context: BaseAudioContext, { voices = 16 }: { voices?: number } = {}) {
    if (!(voices >= 1)) throw new RangeError(`voices must be a number from 1 up, not ${voices}`);
    this.#context = context;
    this.#limit = voices;
    this.#time = context.currentTime;
    this.#limiter = new DynamicsCompressorNode(context, { threshold: -9, knee: 3, ratio: 20, attack: 0.001 });
    this.#gate = new GainNode(context, { gain: 0 });
    this.#limiter.connect(this.#gate).connect(context.destination);
  }

  group(gain = 1): SoundGroup {
    return new SoundGroup(this.#limiter, gain, (voice) => {
      const playing = this.#voices.filter((other) => !other.done);
      if (playing.length >= this.#limit) (playing.find((other) => !other.loop) ?? playing[0])?.stop();
      this.#voices.push(voice);
    });
  }

  update(): void {
    const now = this.#context.currentTime;
    const elapsed = now - this.#time;
    this.#time = now;
    this.#stillTicks = elapsed > 0 ? 0 : this.#stillTicks + 1;
    const asleep = this.#stillTicks >= ASLEEP_TICKS;
    const voices = this.#voices;
    let kept = 0;
    for (let index = 0; index < voices.length; index++) {
      const voice = voices[index];
      if (!voice) continue;
      // An effect that has missed its moment is dropped. A loop waits.
      if (!voice.loop && (asleep || (voice.started && elapsed > HOLD_SECONDS))) voice.stop();
      const waits = elapsed === 0 && (voice.started || !voice.done);
      if (waits || voice.advance(now, elapsed)) voices[kept++] = voice;
    }
    if (kept < voices.length) voices.length = kept;
    if (kept > 0 && now - this.#heldAt > HOLD_SECONDS / 4) this.#holdOpen(now);
  }

  /** Ends every sound, and lets go of the context for good. */
  stop(): void {
    const context = this.#context;
    const now = context.currentTime;
    for (const voice of this.#voices.splice(0)) voice.stop();
    this.#heldAt = Infinity;
    this.#gate.gain.cancelScheduledValues(now).setTargetAtTime(0, now, 0.005);
    // There are no more ticks, so a silent source times the end of the fade.
    const timer = new ConstantSourceNode(context, { offset: 0 });
    timer.onended = (): void => {
      this.#gate.disconnect();
    };
    timer.connect(this.#gate);
    timer.start();
    timer.stop(now + 0.1);
  }

  /** The closing is always scheduled, because no code of ours runs once the ticks have stopped. */
  #holdOpen(now: number): void {
    this.#heldAt = now;
    this.#gate.gain
      .cancelScheduledValues(now)
      .setTargetAtTime(1, now, 0.004)
      .setTargetAtTime(0, now + HOLD_SECONDS, 0.03);
  }
}
