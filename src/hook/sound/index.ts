import { Mixer, type PlayOptions, type SoundGroup, type Voice } from '../../kit/index.js';
import type { Game, Place } from '../context.js';
import { columnOf, COLUMNS, rowOf, type GameEvent } from '../rules/index.js';
import { MAX_VOLUME } from '../save.js';
import { EFFECTS } from './effects.js';
import { MUSIC } from './music.js';

type Group = 'music' | 'effects';

export interface GameSound {
  update(): void;
  loudness(group: Group): number;
  stop(): void;
}

/** Even at full volume, the music leaves room for the effects. */
const FULL_GAIN = { music: 0.65, effects: 1 };
const CROSSFADE_TICKS = 100;
const MUFFLE_TICKS = 50;
const MUFFLED_HERTZ = { music: 650, effects: 2400 };
const GROUPS = ['music', 'effects'] as const;
/** Semitones for each row: going down plays down a five-note scale. */
const DEPTH_PITCH = [16, 14, 12, 9, 7, 4, 2, 0, -3, -5, -8, -10];
const VIBRATION_MS: Partial<Record<GameEvent['type'], number>> = { hooked: 15, smashed: 30, stung: 45, landed: 25 };

const isDeep = (place: Place): boolean => place !== 'title' && place !== 'play';

function optionsFor({ type, tile }: GameEvent): PlayOptions {
  // The fanfare waits for the splash of the last catch.
  if (type === 'solved') return { delay: 18 };
  const semitones = type === 'moved' || type === 'pulled' ? (DEPTH_PITCH[rowOf(tile)] ?? 0) : 0;
  // What happens deeper down is further from the boat.
  const gain = 1 - rowOf(tile) / 50;
  return { gain, pan: (columnOf(tile) / (COLUMNS - 1) - 0.5) * 1.2, speed: 2 ** (semitones / 12) };
}

/** Hook's effects, music and vibration. It leaves the audio alone until the player does something. */
export function createSound(game: Game): GameSound {
  let place: Place = 'title';
  let mixer: Mixer | undefined;
  let groups: Record<Group, SoundGroup> | undefined;
  let tune: keyof typeof MUSIC | undefined;
  let music: Voice | undefined;

  const gainOf = (group: Group): number => (game.save.data.settings[group] / MAX_VOLUME) ** 1.5 * FULL_GAIN[group];

  function wake(): void {
    const context = mixer ? undefined : game.host.audio();
    if (!context) return;
    mixer = new Mixer(context, { voices: 10 });
    groups = { music: mixer.group(gainOf('music')), effects: mixer.group(gainOf('effects')) };
    follow();
  }

  /** Sets the volumes, the muffling and the music from the settings and the current screen. */
  function follow(): void {
    if (!groups) return;
    for (const group of GROUPS) {
      groups[group].setGain(gainOf(group));
      groups[group].setLowPass(isDeep(place) ? MUFFLED_HERTZ[group] : Infinity, MUFFLE_TICKS);
    }
    const wanted = gainOf('music') === 0 ? undefined : place === 'play' ? 'play' : 'menus';
    if (wanted === tune) return;
    tune = wanted;
    music?.stop(CROSSFADE_TICKS);
    music = tune && groups.music.play(MUSIC[tune], { loop: true, fade: CROSSFADE_TICKS });
  }

  function play(effect: keyof typeof EFFECTS, options?: PlayOptions): void {
    if (gainOf('effects') > 0) groups?.effects.play(EFFECTS[effect], options);
  }

  const subscriptions = [
    game.events.on('cue', (cue) => {
      wake();
      play(cue);
    }),
    game.events.on('shown', (event) => {
      wake();
      play(event.type, optionsFor(event));
      const milliseconds = VIBRATION_MS[event.type];
      if (milliseconds && game.save.data.settings.vibration) game.host.vibrate(milliseconds);
    }),
    game.events.on('travel', (to) => {
      if (isDeep(to) !== isDeep(place)) play(isDeep(to) ? 'dive' : 'surface', { delay: 6 });
      place = to;
      follow();
    }),
    game.events.on('settings', follow),
  ];

  return {
    update(): void {
      mixer?.update();
    },
    // The square root is closer to perceived loudness, and lets a meter move at low volumes.
    loudness: (group) => Math.min(1, 1.5 * Math.sqrt(groups?.[group].level ?? 0)),
    stop(): void {
      for (const unsubscribe of subscriptions) unsubscribe();
      mixer?.stop();
      mixer = groups = undefined;
    },
  };
}
