import type { Sound } from './score.js';
import { glide, PlayingVoice, type PlayOptions, type Voice } from './voice.js';

const METER_SAMPLES = 1024;
/** The filter's Q, in decibels. At this value it has no resonant peak at its cut-off. */
const FLAT = -3;

/** Sounds that share a gain, a low-pass filter and a meter. `Mixer.group` makes one. */
export class SoundGroup {
  readonly #filter: BiquadFilterNode;
  readonly #volume: GainNode;
  readonly #meter: AnalyserNode;
  readonly #samples = new Float32Array(METER_SAMPLES);
  readonly #add: (voice: PlayingVoice) => void;

  /** Use `Mixer.group` instead, which also connects the group to the mixer. */
  constructor(output: AudioNode, gain: number, add: (voice: PlayingVoice) => void) {
    const { context } = output;
    this.#add = add;
    this.#filter = new BiquadFilterNode(context, { frequency: context.sampleRate / 2, Q: FLAT });
    this.#volume = new GainNode(context, { gain });
    this.#meter = new AnalyserNode(context, { fftSize: METER_SAMPLES });
    this.#filter.connect(this.#volume).connect(this.#meter).connect(output);
  }

  /** The peak of the last moment, from 0 to 1. */
  get level(): number {
    this.#meter.getFloatTimeDomainData(this.#samples);
    const peak = this.#samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    return Math.min(1, peak);
  }

  /** Starts a sound in this group. By default it plays once, at once. */
  play(sound: Sound, options: PlayOptions = {}): Voice {
    const voice = new PlayingVoice(this.#filter, sound, options);
    this.#add(voice);
    return voice;
  }

  /** Fades the group to a gain over `ticks` (default: 3). */
  setGain(gain: number, ticks = 3): void {
    glide(this.#volume.gain, gain, this.#volume.context.currentTime, ticks);
  }

  /** Dulls what is above a frequency. `Infinity` lets everything through. It takes `ticks` (default: 3). */
  setLowPass(hertz: number, ticks = 3): void {
    if (!(hertz > 0)) throw new RangeError(`A low-pass needs a frequency above 0, not ${hertz}`);
    const { context, detune, frequency } = this.#filter;
    // Gliding in cents sounds even, where gliding in hertz would be all at one end.
    glide(detune, Math.min(0, 1200 * Math.log2(hertz / frequency.value)), context.currentTime, ticks);
  }
}

/** The output fades to silence if `update` is not called for this long. */
const HOLD_SECONDS = 0.4;
/** With the audio clock standing still for this many ticks, the context is taken to be asleep. */
const ASLEEP_TICKS = 15;

/** Options for a `Mixer`. */
interface MixerOptions {
  /** The most sounds at once. One more stops the oldest, and loops are stopped last. Default: 16. */
  voices?: number;
}

/** Plays sounds in groups, through a limiter. It is heard only while `update` is called each tick. */
export class Mixer {
  readonly #context: BaseAudioContext;
  readonly #limiter: DynamicsCompressorNode;
  readonly #gate: GainNode;
  #voices: PlayingVoice[] = [];
  readonly #limit: number;
  #time: number;
  #heldAt = -Infinity;
  #stillTicks = 0;

  /** Makes a mixer that plays into the context's destination. */
  constructor(context: BaseAudioContext, { voices = 16 }: MixerOptions = {}) {
    if (!(voices >= 1)) throw new RangeError(`voices must be a number from 1 up, not ${voices}`);
    this.#context = context;
    this.#limit = voices;
    this.#time = context.currentTime;
    this.#limiter = new DynamicsCompressorNode(context, { threshold: -9, knee: 3, ratio: 20, attack: 0.001 });
    this.#gate = new GainNode(context, { gain: 0 });
    this.#limiter.connect(this.#gate).connect(context.destination);
  }

  /** Makes a group to play sounds in, with a gain of its own (default: 1). */
  group(gain = 1): SoundGroup {
    return new SoundGroup(this.#limiter, gain, (voice) => {
      const playing = this.#voices.filter((other) => !other.done);
      if (playing.length >= this.#limit) (playing.find((other) => !other.loop) ?? playing[0])?.stop();
      this.#voices.push(voice);
    });
  }

  /** Schedules the coming notes, and keeps the output open. Call it once a tick. */
  update(): void {
    const now = this.#context.currentTime;
    const elapsed = now - this.#time;
    this.#time = now;
    this.#stillTicks = elapsed > 0 ? 0 : this.#stillTicks + 1;
    const asleep = this.#stillTicks >= ASLEEP_TICKS;
    this.#voices = this.#voices.filter((voice) => {
      // If the audio has been asleep or the ticks have paused, an effect is dropped, and a loop carries on later.
      if (!voice.loop && (asleep || (voice.started && elapsed > HOLD_SECONDS))) voice.stop();
      const waits = elapsed === 0 && (voice.started || !voice.done);
      return waits || voice.advance(now, elapsed);
    });
    if (this.#voices.length > 0 && now - this.#heldAt > HOLD_SECONDS / 4) this.#holdOpen(now);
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

  /** Keeps the output open a little longer. Its fade is scheduled ahead, since nothing runs once the ticks stop. */
  #holdOpen(now: number): void {
    this.#heldAt = now;
    this.#gate.gain
      .cancelScheduledValues(now)
      .setTargetAtTime(1, now, 0.004)
      .setTargetAtTime(0, now + HOLD_SECONDS, 0.03);
  }
}
