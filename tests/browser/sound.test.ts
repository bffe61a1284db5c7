import { beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const { open } = useBrowser();
const SILENT = 0.001;
let page;

/** Runs in the page, with the exports of tests/pages/sound.ts. */
const run = async (action, ...values) =>
  page.evaluate(action, await page.evaluateHandle(() => import('/tests/pages/sound.ts')), ...values);

beforeAll(async () => {
  page = await open();
});

describe('the mixer', () => {
  test('gives each play its gain, pan, speed and delay', async () => {
    const [plain, quiet, left, fast, late] = await run(async ({ renderMixer, beep }) => {
      const results = [];
      for (const options of [{}, { gain: 0.5 }, { pan: -1 }, { speed: 2 }, { delay: 30 }]) {
        const heard = await renderMixer(1.5, { 30: (group) => group.play(beep(), options) });
        results.push({ ...heard(0.55, 0.7), before: heard(0, 1.01).peak, after: heard(1.02, 1.05).peak });
      }
      return results;
    });
    expect(quiet.rms / plain.rms).toBeCloseTo(0.5, 1);
    expect(plain.left).toBeCloseTo(plain.right, 5);
    expect(left.left).toBeGreaterThan(plain.left);
    expect(left.right).toBeLessThan(SILENT);
    expect(Math.abs(plain.hertz - 440)).toBeLessThan(10);
    expect(Math.abs(fast.hertz - 880)).toBeLessThan(10);
    expect([late.before, plain.after]).toEqual([0, 0]);
    expect(late.after).toBeGreaterThan(0.1);
  });

  test('drops the oldest voice past the limit, and a loop last', async () => {
    const [roomy, full, looping] = await run(async ({ renderMixer, beep }) => {
      const results = [];
      for (const [voices, loop] of [
        [3, false],
        [2, false],
        [2, true],
      ]) {
        const script = {
          1: (group) => group.play(beep(3), { pan: -1, loop }),
          10: (group) => group.play(beep(3), { pan: 1 }),
          20: (group) => group.play(beep(3), { pan: 1 }),
        };
        results.push((await renderMixer(1, script, { voices }))(0.5, 1).left);
      }
      return results;
    });
    expect(Math.min(roomy, looping)).toBeGreaterThan(0.03);
    expect(full).toBeLessThan(SILENT);
  });

  test('loops, meters, and falls silent without ticks or once stopped', async () => {
    const result = await run(async ({ renderMixer, beep }) => {
      const levels = [];
      const script = {
        1: (group) => levels.push(group.level),
        2: (group) => group.play(beep(2), { loop: true }),
        20: (group) => levels.push(group.level),
        200: (_, mixer) => mixer.stop(),
      };
      const heard = await renderMixer(4, script, { ticking: (tick) => tick < 25 || tick > 90 });
      return { levels, idle: heard(1.1, 1.5).peak, again: heard(3, 3.3).peak, stopped: heard(3.4).peak };
    });
    expect(result.levels[0]).toBe(0);
    expect(result.levels[1]).toBeGreaterThan(0.05);
    expect(result.again).toBeGreaterThan(0.05);
    expect(Math.max(result.idle, result.stopped)).toBeLessThan(SILENT);
  });

  test('drops effects that were played while the context slept', async () => {
    const peak = await run(async ({ renderMixer, beep }) => {
      // The audio clock stands still during one step of the script.
      const sleep = (group, mixer) => {
        for (let count = 0; count < 10; count++) group.play(beep());
        for (let tick = 0; tick < 30; tick++) mixer.update();
      };
      const script = { 5: (group, mixer) => (mixer.update(), sleep(group, mixer)) };
      return (await renderMixer(1, script))().peak;
    });
    expect(peak).toBe(0);
  });

  test('names bad input', async () => {
    await expect(run(({ beep }) => beep(0))).rejects.toThrow('A step must last');
    const misspell = async () => (await import('/src/kit/index.ts')).score(1, [{}, 'C4 H4']);
    await expect(page.evaluate(misspell)).rejects.toThrow('"H4" is not a note');
  });
});

describe('Hook', () => {
  test('has a different effect for everything, each heard, ending and not clipping', async () => {
    const effects = await run(async ({ renderMixer, EFFECTS }) => {
      const results = [];
      for (const [name, sound] of Object.entries(EFFECTS)) {
        const heard = await renderMixer(sound.length + 1.5, { 20: (group) => group.play(sound) });
        results.push({ name, ...heard(), end: heard(sound.length + 1.3).peak });
      }
      return results;
    });
    expect(effects.filter(({ peak, end }) => !(peak > 0.04 && peak < 0.7 && end < SILENT))).toEqual([]);
    expect(new Set(effects.map(({ rms }) => rms)).size).toBe(effects.length);
  });

  test.each([
    ['menus', 'title'],
    ['play', 'play'],
  ])('plays the %s piece round its loop with no gap, click or clipping', async (piece, place) => {
    const { length, seconds } = await run(
      async ({ renderMusic, MUSIC }, piece, place) => {
        const { length } = MUSIC[piece];
        const heard = await renderMusic(length + 4, place);
        return { length, seconds: Array.from({ length: length + 2 }, (_, at) => heard(at + 1, at + 2)) };
      },
      piece,
      place,
    );
    expect(length).toBeGreaterThan(45);
    expect(seconds.filter(({ rms, peak, jump }) => !(rms > 0.005 && peak < 0.7 && jump < 0.01))).toEqual([]);
  });

  test('does not clip with everything at once at full volume', async () => {
    const peak = await run(async ({ renderHook, EFFECTS }) => {
      const all = ({ emit }) => Object.keys(EFFECTS).forEach((type) => emit('shown', { type, tile: 0 }));
      const same = ({ emit }) => Array.from({ length: 30 }, () => emit('shown', { type: 'smashed', tile: 0 }));
      return (await renderHook(5, {}, { 1: all, 120: all, 125: all, 180: same, 181: same }))().peak;
    });
    expect(peak).toBeGreaterThan(0.5);
    expect(peak).toBeLessThan(1);
  });

  test('crossfades on travel, and is muffled in the deep', async () => {
    const result = await run(async ({ renderMusic }) => {
      const [title, deep] = [await renderMusic(9, 'title'), await renderMusic(9, 'levels')];
      // A first piece starts on tick 2, so this one is exactly 3 s behind `play`.
      const trip = await renderMusic(9, 'title', { 32: ({ emit }) => emit('travel', 'play') });
      const play = await renderMusic(9, 'play');
      return {
        highs: deep(2).edge / title(2).edge,
        old: trip(3.2, 3.3).rms / title(3.2, 3.3).rms,
        rising: trip(3.2, 4).rms,
        settled: trip(7, 9).rms / play(4, 6).rms,
      };
    });
    expect(result.highs).toBeLessThan(0.7);
    expect(result.old).toBeGreaterThan(0.7);
    expect(result.rising).toBeGreaterThan(0.02);
    expect(result.settled).toBeCloseTo(1, 2);
  });

  test('pans a move by its column, and lowers it with depth', async () => {
    const [high, low] = await run(async ({ renderHook }) => {
      const move =
        (tile) =>
        ({ emit }) =>
          emit('shown', { type: 'moved', tile });
      const heard = await renderHook(1.5, { music: 0 }, { 30: move(0), 60: move(191) });
      return [heard(0.53, 0.6), heard(1.03, 1.1)];
    });
    expect(high.left).toBeGreaterThan(2 * high.right);
    expect(low.right).toBeGreaterThan(2 * low.left);
    expect(high.hertz).toBeGreaterThan(3 * low.hertz);
  });

  test('is silent at volume 0, and follows the settings', async () => {
    const [off, on, offAgain] = await run(async ({ renderHook }) => {
      const music =
        (volume) =>
        ({ emit, settings }) =>
          emit('settings', Object.assign(settings, { music: volume }));
      const script = { 1: ({ emit }) => emit('cue', 'choose'), 60: music(5), 120: music(0) };
      const heard = await renderHook(3, { music: 0, effects: 0 }, script);
      return [heard(0, 1).peak, heard(1, 2).peak, heard(2.2).peak];
    });
    expect(off).toBe(0);
    expect(on).toBeGreaterThan(0.02);
    expect(offAgain).toBeLessThan(SILENT);
  });

  test('asks for audio only once played, and vibrates only while allowed', async () => {
    const calls = await run(({ hookSound }) => {
      const calls = [];
      const host = { audio: () => void calls.push('audio'), vibrate: () => calls.push('vibrate') };
      const { emit, sound, settings } = hookSound(host);
      emit('travel', 'play');
      emit('settings', settings);
      sound.update();
      calls.push(sound.loudness('music'));
      emit('shown', { type: 'stung', tile: 0 });
      settings.vibration = false;
      emit('shown', { type: 'stung', tile: 0 });
      sound.stop();
      emit('cue', 'move');
      return calls;
    });
    expect(calls).toEqual([0, 'audio', 'vibrate', 'audio']);
  });
});
