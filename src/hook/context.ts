import type { Events, Host, SaveFile } from '../kit/index.js';
import type { GameEvent, Level } from './rules/index.js';
import type { Save, Settings } from './save.js';
import type { TextKey } from './strings/index.js';

export type Place = 'title' | 'play' | 'levels' | 'daily' | 'aquarium' | 'settings' | 'about';

/** Which puzzle to play: an index in `levels`, a day's, or a level that the page brought. */
export type Choice = { index: number } | { date: string } | { shared: Level };

/** Sounds of the buttons and the menus. */
export type Cue = 'move' | 'choose' | 'back' | 'adjust' | 'undo' | 'pause' | 'restart' | 'hint' | 'notice' | 'ending';

/** What the screens tell each other, and the sound. */
export interface GameEvents {
  /** The animation has just shown an event of the rules. */
  shown: GameEvent;
  cue: Cue;
  /** The camera has started to move to another screen. */
  travel: Place;
  /** A setting, or the whole save, has changed. */
  settings: Settings;
}

/** What every screen of Hook is given. */
export interface Game {
  readonly host: Host;
  readonly save: SaveFile<Save>;
  readonly events: Events<GameEvents>;
  /** The number of updates since the game started, for idle animation. It keeps counting across screens. */
  readonly tick: number;
  /** The player's choice, or else the system's. */
  readonly reducedMotion: boolean;
  /** The language in use: a key of `LANGUAGES`. */
  readonly language: string;
  /** True from `finish` until the aquarium is left. */
  readonly ending: boolean;
  /** The index in `levels` of the level that was chosen last. */
  readonly level: number;
  /** The puzzle that the play screen opens. */
  readonly choice: Choice;
  /** True while a level waits, paused, for the player to come back from the settings. */
  readonly isPaused: boolean;
  /** How loud each group is right now, from 0 to 1. */
  loudness(group: 'music' | 'effects'): number;
  /** A text in the player's language, with each `{name}` replaced by its value. */
  text(key: TextKey, values?: Readonly<Record<string, string | number>>): string;
  changeSettings(change: Partial<Settings>): void;
  /** Shows another screen, and pans to its zone. The new screen takes the input at once. */
  goTo(place: Place): void;
  /** Opens a puzzle on the play screen, with its saved moves if it is the one in progress, and goes there. */
  play(choice: Choice): void;
  /** Goes to the settings, and keeps the level as it is. */
  pauseForSettings(): void;
  /** Goes to the aquarium, which then plays the ending. */
  finish(): void;
}
