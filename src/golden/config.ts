import * as v from 'valibot';
import { parseScreen, SCREEN_EXPECTED } from '../layout/space.js';
import { BUTTONS, type Button, type Insets } from '../layout/types.js';
import { COLOUR_NAMES, themeIndex } from '../palette/index.js';
import { parseView } from './views.js';

/** What to do before a shot. Every field is optional. */
export interface GoldenCase {
  name?: string;
  /** A URL or an HTML file. With none, Hook. */
  page?: string;
  /** Hook's level, or its title, when there is no page. */
  level?: number | 'title';
  /** Sizes such as `390x844@3`, or devices' names. */
  views?: string[];
  themes?: (string | number)[] | 'all';
  /** In CSS pixels. */
  insets?: Partial<Insets>;
  /** The `screen` attribute. */
  screen?: string;
  /** Put in `localStorage` before the page loads; anything but a string, as JSON. */
  storage?: Record<string, unknown>;
  /** Buttons to tap in turn; a number waits that many ticks. */
  press?: (Button | number)[];
  /** Ticks to wait after that. */
  ticks?: number;
  /** Buttons that are down in the shot. */
  hold?: Button[];
  seed?: number;
}

/** The top level's fields are each case's defaults. */
export interface GoldenConfig extends GoldenCase {
  version?: 1;
  cases?: GoldenCase[];
}

const MOST_TICKS = 36_000;
const LIST = 'expected a list, in square brackets';

const whole = (least: number, most: number): v.GenericSchema<number> => {
  const message = `expected a whole number from ${least} to ${most}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
};
const button = v.picklist(BUTTONS, `expected one of ${BUTTONS.join(', ')}`);
const inset = v.optional(whole(0, 1000));
const theme = v.custom<string | number>(
  (value) => (typeof value === 'string' || typeof value === 'number') && themeIndex(value) !== undefined,
  `expected 0 to 15 or one of ${COLOUR_NAMES.join(', ')}`,
);
const view = v.pipe(
  v.string(),
  v.rawCheck(({ dataset, addIssue }) => {
    try {
      if (dataset.typed) parseView(dataset.value);
    } catch (error) {
      addIssue({ message: (error as Error).message });
    }
  }),
);
// The element would only warn of a size out of range, and the shot would show its default.
const screen = v.pipe(
  v.string(),
  v.check((text) => !!parseScreen(text), `expected ${SCREEN_EXPECTED}`),
);
const some = <Item>(item: v.GenericSchema<Item>): v.GenericSchema<Item[]> =>
  v.pipe(v.array(item, LIST), v.minLength(1, 'expected at least one'));

const FIELDS = {
  name: v.string(),
  page: v.string(),
  level: v.lazy((value) => (value === 'title' ? v.literal('title') : whole(1, 999))),
  views: some(view),
  themes: v.lazy((value) => (value === 'all' ? v.literal('all') : some(theme))),
  insets: v.strictObject(
    { top: inset, right: inset, bottom: inset, left: inset },
    'expected top, right, bottom or left',
  ),
  screen,
  storage: v.record(v.string(), v.unknown()),
  press: v.array(
    v.lazy((value) => (typeof value === 'number' ? whole(0, MOST_TICKS) : button)),
    LIST,
  ),
  ticks: whole(0, MOST_TICKS),
  hold: v.array(button, LIST),
  seed: whole(0, 2 ** 32 - 1),
};
const unknownField = `unknown field; a case can have ${Object.keys(FIELDS).join(', ')}`;
const explain = (issue: v.StrictObjectIssue): string =>
  issue.expected === 'never' ? unknownField : 'expected an object';
const CONFIG = v.partial(
  v.strictObject(
    {
      ...FIELDS,
      version: v.literal(1, 'this version of pocketcase reads only version 1'),
      cases: some(v.partial(v.strictObject(FIELDS, explain))),
    },
    explain,
  ),
);

/** Throws an error that names each bad field. `source` says where the data came from. */
export function checkConfig(data: unknown, source: string): GoldenConfig {
  const result = v.safeParse(CONFIG, Array.isArray(data) ? { cases: data } : data);
  if (result.success) return result.output;
  const faults = result.issues.map((issue) => `  ${v.getDotPath(issue) ?? 'the top level'}: ${issue.message}`);
  throw new Error(`${source} is not a valid configuration:\n${faults.join('\n')}`);
}
