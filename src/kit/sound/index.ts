export type { SoundGroup } from './group.js';
export { Mixer } from './mixer.js';
export { score, type Instrument, type Part, type Sound } from './score.js';
export type { PlayOptions, Voice } from './voice.js';
