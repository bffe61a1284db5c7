import type { Note } from './score.js';

/** A note decays to this share of its peak, and then closes to nothing so that it does not click. */
const TAIL = 0.02;
const CLOSE_SECONDS = 0.02;
const ECHO_GAIN = 0.25;
const NOISE_SAMPLES = 16384;

let noise: AudioBuffer | undefined;

function createNoise(context: BaseAudioContext): AudioBuffer {
  const buffer = context.createBuffer(1, NOISE_SAMPLES, 44100);
  const samples = buffer.getChannelData(0);
  for (let index = 0, seed = 1; index < NOISE_SAMPLES; index++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    samples[index] = seed / 2 ** 31;
  }
  return buffer;
}

/** Schedules a note on the audio thread, and returns the time at which it will have died away. */
export function playNote(output: AudioNode, note: Note, time: number, speed: number): number {
  const { gain, echo } = note.instrument;
  const end = strike(output, note, time, speed, gain);
  return echo ? strike(output, note, time + echo / speed, speed, gain * ECHO_GAIN) : end;
}

function strike(output: AudioNode, note: Note, start: number, speed: number, gain: number): number {
  const { context } = output;
  const { tone, attack = 0.006, ring = 0 } = note.instrument;
  const peak = start + attack / speed;
  const decay = (note.length + ring) / speed;

  function tune(frequency: AudioParam, multiple: number): void {
    frequency.setValueAtTime(note.hertz * multiple * speed, start);
    if (note.endHertz === note.hertz) return;
    frequency.exponentialRampToValueAtTime(note.endHertz * multiple * speed, start + note.length / speed);
  }

  function shape(source: AudioScheduledSourceNode, last: AudioNode, level: number, end: number): void {
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain
      .setValueAtTime(0, start)
      .linearRampToValueAtTime(level, peak)
      .exponentialRampToValueAtTime(level * TAIL, end)
      .linearRampToValueAtTime(0, end + CLOSE_SECONDS);
    last.connect(envelope).connect(output);
    source.start(start);
    source.stop(end + CLOSE_SECONDS);
  }

  if (tone === 'noise') {
    const source = new AudioBufferSourceNode(context, { buffer: (noise ??= createNoise(context)), loop: true });
    const band = new BiquadFilterNode(context, { type: 'bandpass', Q: 2.5 });
    tune(band.frequency, 1);
    shape(source, source.connect(band), gain, peak + decay);
  } else {
    for (const [multiple, loudness] of tone) {
      const source = context.createOscillator();
      tune(source.frequency, multiple);
      shape(source, source, gain * loudness, peak + decay / Math.sqrt(Math.max(1, multiple)));
    }
  }
  return peak + decay + CLOSE_SECONDS;
}
