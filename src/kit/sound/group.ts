import { glide } from './glide.js';
import type { Sound } from './score.js';
import { PlayingVoice, type PlayOptions, type Voice } from './voice.js';

const METER_SAMPLES = 1024;
/** In decibels: the filter then has no bump at its edge. */
const FLAT = -3;

/** Sounds that share a gain, a low-pass filter and a meter. `Mixer.group` makes one. */
export class SoundGroup {
  readonly #filter: BiquadFilterNode;
  readonly #volume: GainNode;
  readonly #meter: AnalyserNode;
  readonly #samples = new Float32Array(METER_SAMPLES);
  readonly #add: (voice: PlayingVoice) => void;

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
    let peak = 0;
    for (let index = 0; index < METER_SAMPLES; index++) peak = Math.max(peak, Math.abs(this.#samples[index] ?? 0));
    return Math.min(1, peak);
  }

  play(sound: Sound, options: PlayOptions = {}): Voice {
    const voice = new PlayingVoice(this.#filter, sound, options);
    this.#add(voice);
    return voice;
  }

  setGain(gain: number, ticks = 3): void {
    glide(this.#volume.gain, gain, this.#volume.context.currentTime, ticks);
  }

  /** Dulls what is above a frequency. `Infinity` lets everything through. */
  setLowPass(hertz: number, ticks = 3): void {
    if (!(hertz > 0)) throw new RangeError(`A low-pass needs a frequency above 0, not ${hertz}`);
    const { context, detune, frequency } = this.#filter;
    // Gliding in cents sounds even, where gliding in hertz would be all at one end.
    glide(detune, Math.min(0, 1200 * Math.log2(hertz / frequency.value)), context.currentTime, ticks);
  }
}
