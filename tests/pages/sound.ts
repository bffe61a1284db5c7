import { SAVE_FORMAT } from '../../src/hook/save.js';
import { createSound } from '../../src/hook/sound/index.js';
import { Events, memoryHost, Mixer, score } from '../../src/kit/index.js';

export { EFFECTS } from '../../src/hook/sound/effects.js';
export { MUSIC } from '../../src/hook/sound/music.js';

const RATE = 44100;

/** A steady A of 440 Hz. */
export const beep = (seconds = 0.3) => score(seconds, [{ tone: [[1, 1]], gain: 0.2, ring: 0.1 }, 'A4']);

/** Measures of a stretch of sound. `edge` is the change between samples, which high sounds and clicks raise. */
function measure(buffer, from, to) {
  const sides = [0, 1].map((side) => buffer.getChannelData(side).subarray(from * RATE, to * RATE));
  const [left, right] = sides.map((samples) => {
    let [peak, power, edge, jump, crossings] = [0, 0, 0, 0, 0];
    for (let index = 1; index < samples.length; index++) {
      const step = samples[index] - samples[index - 1];
      peak = Math.max(peak, Math.abs(samples[index]));
      jump = Math.max(jump, Math.abs(step - (index > 1 ? samples[index - 1] - samples[index - 2] : step)));
      power += samples[index] ** 2;
      edge += step ** 2;
      if (samples[index] > 0 && samples[index - 1] <= 0) crossings++;
    }
    return { peak, jump, rms: Math.sqrt(power / samples.length), edge: edge / power, hertz: crossings / (to - from) };
  });
  return { ...left, peak: Math.max(left.peak, right.peak), left: left.rms, right: right.rms };
}

/** Renders offline, stopping `rate` times a second for the tick that `start` returns. */
async function render(seconds, start, rate = 60) {
  const context = new OfflineAudioContext(2, seconds * RATE, RATE);
  const tick = start(context);
  for (let index = 1; index < seconds * rate - 1; index++) {
    void context.suspend(index / rate).then(() => {
      try {
        tick(index);
      } finally {
        void context.resume();
      }
    });
  }
  const buffer = await context.startRendering();
  return Object.assign((from = 0, to = seconds) => measure(buffer, from, to), { buffer });
}

/** `script` maps ticks to what happens on them. There are no updates on ticks for which `ticking` is false. */
export function renderMixer(seconds, script, { voices, ticking = () => true } = {}) {
  return render(seconds, (context) => {
    const mixer = new Mixer(context, { voices });
    const group = mixer.group();
    return (tick) => {
      script[tick]?.(group, mixer);
      if (ticking(tick)) mixer.update();
    };
  });
}

/** The part of a game that its sound uses. */
export function hookSound(host, settings = {}) {
  const data = SAVE_FORMAT.parse({ settings: { music: 10, effects: 10, ...settings } });
  const events = new Events();
  const sound = createSound({ host: memoryHost(host), save: { data }, events });
  return { sound, settings: data.settings, emit: (name, value) => events.emit(name, value) };
}

export function renderHook(seconds, settings, script, rate = 60) {
  const start = (context) => {
    const game = hookSound({ audio: () => context }, settings);
    return (tick) => {
      script[tick]?.(game);
      game.sound.update();
    };
  };
  return render(seconds, start, rate);
}

/** A piece at full volume, with no effects. */
export function renderMusic(seconds, place, script = {}) {
  const begin = ({ emit }) => {
    emit('travel', place);
    emit('cue', 'move');
  };
  return renderHook(seconds, { effects: 0 }, { 1: begin, ...script }, 10);
}
