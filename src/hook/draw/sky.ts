import { Colour, type Screen } from '../../kit/index.js';
import { frameAt } from '../art/flip-book.js';
import { BIG_CLOUD, GULL, ISLAND, LIGHTHOUSE, SMALL_CLOUD, SUN } from '../art/sky.js';
import { SURFACE, WIDTH } from './metrics.js';
import { scatter } from './scatter.js';

const HORIZON = 27;

export function drawSky(screen: Screen, tick: number): void {
  screen.fillRect(0, 0, WIDTH, SURFACE, Colour.blue);
  drawCloudBank(screen);
  screen.sprite(SUN, 86, 1);
  screen.sprite(SMALL_CLOUD, drift(48, tick >> 7), 3, true);
  screen.sprite(BIG_CLOUD, drift(73, tick >> 6), 10);
  screen.sprite(SMALL_CLOUD, drift(17, tick >> 6), 14);
  screen.sprite(BIG_CLOUD, drift(-32, tick >> 6), 9, true);
  screen.sprite(ISLAND, 101, HORIZON + 1 - ISLAND.height);
  screen.sprite(LIGHTHOUSE, 1, HORIZON + 1 - LIGHTHOUSE.height);
  screen.sprite(frameAt(GULL, tick >> 4), drift(68, tick >> 4), 2);
  screen.sprite(frameAt(GULL, (tick >> 4) + 2), drift(76, tick >> 4), 5);
  drawGlints(screen, tick);
}

/** Where something that set out from `start` has got to, going round behind the screen. */
function drift(start: number, distance: number): number {
  return ((start + 32 + distance) % (WIDTH + 32)) - 32;
}

function drawCloudBank(screen: Screen): void {
  for (let x = 18; x < WIDTH; x += 9) {
    const seed = scatter(x, 9);
    screen.fillCircle(x + (seed & 3), HORIZON + 1, 4 + (seed % 3), Colour.white);
  }
  screen.fillRect(0, HORIZON - 2, WIDTH, 1, Colour.white);
  screen.fillRect(0, HORIZON - 1, WIDTH, 1, Colour.peach);
  screen.fillRect(0, HORIZON, WIDTH, SURFACE - HORIZON, Colour.blue);
}

function drawGlints(screen: Screen, tick: number): void {
  for (let glint = 0; glint < 12; glint++) {
    const seed = scatter(glint, 0);
    const length = ((tick + seed) >> 5) & 3;
    screen.fillRect(glint * 11 + (seed & 3), HORIZON + 1 + (glint & 1), length, 1, Colour.white);
  }
}
