import { Colour, type Screen } from '../../kit/index.js';

/** Pairs of hex digits: a colour, and the one that it turns into. */
type Tint = string;

/** A time of day. It recolours the scenery, and never the pieces. */
export interface Daylight {
  /** The sky's four colours, from the top down. */
  readonly bands: readonly number[];
  readonly clouds: Tint;
  readonly sea: Tint;
  readonly land: Tint;
  readonly sunX: number;
  readonly sunY: number;
  readonly isNight?: boolean;
}

const { blue, navy, orange, peach, pink, purple } = Colour;

export const MORNING: Daylight = { bands: [blue, blue, blue, blue], clouds: '', sea: '', land: '', sunX: 86, sunY: 1 };

const DAY: readonly Daylight[] = [
  MORNING,
  { bands: [blue, blue, peach, peach], clouds: '69 fe', sea: '', land: '', sunX: 85, sunY: 8 },
  {
    bands: [purple, pink, orange, orange],
    clouds: '7f fe 62',
    sea: 'cd 7f',
    land: 'b3 31 a9 94 7f',
    sunX: 84,
    sunY: 16,
  },
  {
    bands: [navy, navy, navy, purple],
    clouds: '7d f1 61',
    sea: 'cd 76',
    land: 'b3 30 ad fd 95 76 82 40',
    sunX: 88,
    sunY: 3,
    isNight: true,
  },
];

const LEVELS_EACH = 10;

/** The day goes by as the levels do. */
export function daylightOf(level: number): Daylight {
  return DAY[Math.floor(level / LEVELS_EACH) % DAY.length] ?? MORNING;
}

/** Replaces the screen's colour swaps. */
export function tint(screen: Screen, pairs: Tint): void {
  screen.resetSwaps();
  for (let at = 0; at < pairs.length; at += 3) {
    screen.swap(parseInt(pairs.charAt(at), 16), parseInt(pairs.charAt(at + 1), 16));
  }
}
