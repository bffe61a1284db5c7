import * as v from 'valibot';
import { saveTextFile, type SaveFile, type SaveFormat } from '../kit/index.js';
import type { Catch } from './rules/index.js';

export const MAX_VOLUME = 10;

/** The player's settings. One that is missing follows the system or the page. */
export interface Settings {
  language?: string;
  theme?: number;
  music: number;
  effects: number;
  vibration: boolean;
  reducedMotion?: boolean;
}

/** A level in progress. `moves` is its undo history: `U D L R O`, `X` for a restart, and walks such as `Ddl`. */
export interface Playing {
  level: string;
  moves: string;
}

export interface Save {
  /** Level ids. Ids that this version does not know are kept. */
  solved: string[];
  /** What was landed, by level id. For a solved level with no entry, it is the level's goal. */
  catches: Record<string, Catch>;
  /** The fewest casts that won, by level id. A level that was solved before casts were counted has no entry. */
  best: Record<string, number>;
  /** The fewest casts that won each daily puzzle, by its date. */
  days: Record<string, number>;
  settings: Settings;
  playing?: Playing;
  /** The daily puzzle in progress, whose `level` is its date. It is apart, so that it costs no level's moves. */
  playingDaily?: Playing;
}

const wholeUpTo = (most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));

const CASTS = v.optional(v.record(v.string(), wholeUpTo(Number.MAX_SAFE_INTEGER)), () => ({}));
const PLAYING = v.nullish(v.object({ level: v.string(), moves: v.pipe(v.string(), v.regex(/^[UDLROXudlr]*$/)) }));

const SCHEMA = v.object({
  solved: v.optional(v.array(v.string()), () => []),
  catches: v.optional(v.record(v.string(), v.record(v.string(), wholeUpTo(999))), () => ({})),
  best: CASTS,
  days: CASTS,
  settings: v.optional(
    v.object({
      language: v.optional(v.string()),
      theme: v.optional(wholeUpTo(15)),
      music: v.optional(wholeUpTo(MAX_VOLUME), 6),
      effects: v.optional(wholeUpTo(MAX_VOLUME), 8),
      vibration: v.optional(v.boolean(), true),
      reducedMotion: v.optional(v.boolean()),
    }),
    {},
  ),
  playing: PLAYING,
  playingDaily: PLAYING,
});

export const SAVE_FORMAT: SaveFormat<Save> = {
  key: 'pocketcase:hook',
  version: 2,
  // Version 2 only adds fields, each with a default.
  migrations: { 1: (data) => data },
  parse(data): Save {
    const { playing, playingDaily, ...rest } = v.parse(SCHEMA, data);
    return { ...rest, ...(playing && { playing }), ...(playingDaily && { playingDaily }) };
  },
};

/** Offers the latest save as a download. */
export function exportSave(save: SaveFile<Save>): void {
  save.refresh();
  saveTextFile('hook-save.json', save.format());
}
