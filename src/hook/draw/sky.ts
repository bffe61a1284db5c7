import { Colour, dither, flipBook, type Screen } from '../../kit/index.js';
import { BIG_CLOUD, GULL, ISLAND, LIGHTHOUSE, MOON, SMALL_CLOUD, SUN } from '../art/sky.js';
import { scatter, SURFACE, WIDTH } from './basics.js';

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
  { bands: [blue, blue, peach, peach], clouds: '6d fe', sea: '', land: '', sunX: 83, sunY: 8 },
  {
    bands: [purple, pink, orange, orange],
    clouds: '7f fe 62',
    sea: 'cd 7f',
    land: 'b3 31 a9 42 7f',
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
export function applyTint(screen: Screen, pairs: Tint): void {
  screen.resetSwaps();
  for (const [from, to] of pairs.split(' ')) {
    if (from && to) screen.swap(parseInt(from, 16), parseInt(to, 16));
  }
}

const HORIZON = 27;
const gullAt = flipBook(GULL, 16);

export function drawSky(screen: Screen, tick: number, light: Daylight = MORNING): void {
  drawBands(screen, light.bands);
  if (light.isNight) drawStars(screen, tick);
  applyTint(screen, light.clouds);
  drawCloudBank(screen);
  screen.sprite(SMALL_CLOUD, drift(44, tick >> 7), 3, true);
  if (light === MORNING) screen.sprite(BIG_CLOUD, drift(56, tick >> 6), 10);
  screen.sprite(SMALL_CLOUD, drift(17, tick >> 6), 14);
  screen.sprite(BIG_CLOUD, drift(-32, tick >> 6), 9, true);
  if (!light.isNight) drawGulls(screen, tick);
  screen.resetSwaps();
  screen.sprite(light.isNight ? MOON : SUN, light.sunX, light.sunY);
  applyTint(screen, light.sea);
  screen.fillRect(0, HORIZON, WIDTH, SURFACE - HORIZON, Colour.blue);
  drawGlints(screen, tick);
  applyTint(screen, light.land);
  screen.sprite(ISLAND, 101, HORIZON + 1 - ISLAND.height);
  screen.sprite(LIGHTHOUSE, 1, HORIZON + 1 - LIGHTHOUSE.height);
  if (light.isNight) drawBeam(screen, tick);
  screen.resetSwaps();
}

function drawGulls(screen: Screen, tick: number): void {
  screen.sprite(gullAt(tick), drift(68, tick >> 4), 2);
  screen.sprite(gullAt(tick + 32), drift(76, tick >> 4), 5);
}

function drawBands(screen: Screen, bands: readonly number[]): void {
  for (const [band, colour] of bands.entries()) {
    for (let step = band > 0 ? 1 : 4; step <= 4; step *= 2) {
      screen.pattern(dither(step * 4));
      screen.fillRect(0, band > 0 ? band * 6 + step - 3 : 0, WIDTH, 8, colour);
    }
  }
  screen.pattern();
}

function drawStars(screen: Screen, tick: number): void {
  for (let star = 0; star < 26; star++) {
    const seed = scatter(star, 3);
    screen.pixel(star * 5 + (seed & 3), 1 + (seed % 19), (tick + seed) & 96 ? Colour.white : Colour.indigo);
  }
}

function drawBeam(screen: Screen, tick: number): void {
  screen.resetSwaps();
  screen.pixel(7, HORIZON - 9, Colour.yellow);
  screen.pattern(dither(8));
  const length = 6 + Math.abs(((tick >> 3) & 31) - 16);
  for (let x = 0; x < length; x++) screen.fillRect(9 + x, HORIZON - 9 - (x >> 3), 1, 1 + (x >> 2), Colour.peach);
  screen.pattern();
}

/** The x of a cloud or a gull that has drifted from `start`. It wraps round off the screen. */
function drift(start: number, distance: number): number {
  return ((start + 32 + distance) % (WIDTH + 32)) - 32;
}

function drawCloudBank(screen: Screen): void {
  for (let x = 18; x < WIDTH; x += 9) {
    const seed = scatter(x, 9);
    screen.fillCircle(x + (seed & 3), HORIZON - 1, 2 + (seed % 3), Colour.white);
  }
  screen.fillRect(0, HORIZON - 2, WIDTH, 1, Colour.white);
  screen.fillRect(0, HORIZON - 1, WIDTH, 1, Colour.peach);
}

function drawGlints(screen: Screen, tick: number): void {
  for (let glint = 0; glint < 12; glint++) {
    const seed = scatter(glint, 0);
    const length = ((tick + seed) >> 5) & 3;
    screen.fillRect(glint * 11 + (seed & 3), HORIZON + 1 + (glint & 1), length, 1, Colour.white);
  }
}
