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

export interface Save {
  /** Level ids. Ids that this version does not know are kept. */
  solved: string[];
  /** What was landed, by level id. For a solved level with no entry, it is the level's goal. */
  catches: Record<string, Catch>;
  settings: Settings;
  /** The level in progress. `moves` is its undo history: `U D L R O`, and `X` for a restart. */
  playing?: { level: string; moves: string };
}

const wholeUpTo = (most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));

const SCHEMA = v.object({
  solved: v.optional(v.array(v.string()), () => []),
  catches: v.optional(v.record(v.string(), v.record(v.string(), wholeUpTo(999))), () => ({})),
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
  playing: v.nullish(v.object({ level: v.string(), moves: v.pipe(v.string(), v.regex(/^[UDLROX]*$/)) })),
});

export const SAVE_FORMAT: SaveFormat<Save> = {
  key: 'pocketcase:hook',
  version: 1,
  parse(data): Save {
    const { playing, ...rest } = v.parse(SCHEMA, data);
    return playing ? { ...rest, playing } : rest;
  },
};

/** Offers the latest save as a download. */
export function exportSave(save: SaveFile<Save>): void {
  save.refresh();
  saveTextFile('hook-save.json', save.format());
}
