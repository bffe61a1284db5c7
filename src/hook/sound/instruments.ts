import type { Instrument } from '../../kit/index.js';

// prettier-ignore
const TONES = {
  round: [[1, 1], [2, 0.12]],
  wood: [[1, 1], [4, 0.22]],
  bell: [[1, 1], [2, 0.3], [4.02, 0.14]],
  string: [[1, 1], [2, 0.45], [3, 0.22]],
  reed: [[1, 1], [3, 0.35], [5, 0.16]],
  // Two waves a little apart beat slowly, like a swell.
  swell: [[1, 1], [1.004, 0.6]],
} as const;

export const DROP: Instrument = { tone: TONES.round, gain: 0.24, ring: 0.06 };
export const WOOD: Instrument = { tone: TONES.wood, gain: 0.2, ring: 0.07 };
export const BELL: Instrument = { tone: TONES.bell, gain: 0.14, ring: 0.5 };
export const PLUCK: Instrument = { tone: TONES.string, gain: 0.16, ring: 0.2 };
export const BUZZ: Instrument = { tone: TONES.reed, gain: 0.16, ring: 0.05 };
export const CRUNCH: Instrument = { tone: 'noise', gain: 0.7, attack: 0.003, ring: 0.04 };
export const WASH: Instrument = { tone: 'noise', gain: 0.5, attack: 0.06, ring: 0.15 };

export const MUSIC_BOX: Instrument = { tone: TONES.bell, gain: 0.13, attack: 0.008, ring: 1.1, echo: 0.51 };
export const FLUTE: Instrument = { tone: TONES.round, gain: 0.13, attack: 0.07, ring: 1.3, echo: 0.57 };
export const HARP: Instrument = { tone: TONES.string, gain: 0.05, attack: 0.01, ring: 1 };
export const MARIMBA: Instrument = { tone: TONES.wood, gain: 0.065, ring: 0.6 };
export const PAD: Instrument = { tone: TONES.swell, gain: 0.022, attack: 0.8, ring: 1.5 };
export const BASS: Instrument = { tone: TONES.string, gain: 0.11, attack: 0.025, ring: 1 };
