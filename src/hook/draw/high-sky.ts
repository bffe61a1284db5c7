import { Colour, dither, flipBook, type Screen, type Sprite } from '../../kit/index.js';
import { blankSheet } from '../art/sheet.js';
import { GULL, SMALL_CLOUD } from '../art/sky.js';
import { scatter, WIDTH } from './basics.js';

/** How far above the surface zone the camera starts. */
export const SKY_HEIGHT = 200;

// Far to near. `y` is on the screen at the start; nearer clouds rise faster, and all have left by the end.
const CLOUDS = [
  { x: 70, y: 34, width: 56, speed: 0.6 },
  { x: -8, y: 58, width: 64, speed: 0.7 },
  { x: 56, y: 84, width: 88, speed: 1 },
  { x: -30, y: 104, width: 100, speed: 1.2 },
  { x: 40, y: 230, width: 120, speed: 1.6 },
  { x: -44, y: 330, width: 128, speed: 2 },
];

const gullAt = flipBook(GULL, 8);
let clouds: Sprite[] | undefined;

/** A heap of billows, lit from the top left. */
function paintCloud(width: number): Sprite {
  const height = width >> 1;
  const cloud = blankSheet(width, height);
  for (let row = 0; row < 3; row++) {
    const count = 2 + row * 2;
    for (let puff = 0; puff < count; puff++) {
      const seed = scatter(puff + width, row);
      const across = (puff + 0.5 - count / 2) / 7.4;
      const radius = width * (0.15 - row * 0.02 - Math.abs(across) * 0.1) + (seed % 3) - 1;
      const x = width * (0.5 + across);
      const y = height * (0.36 + row * 0.19) + ((seed >> 3) % (height >> 3));
      // A thin shadow behind each billow separates it from the one before.
      if (row > 0) cloud.fillCircle(x + 1, y - 3 - row, radius - 1, Colour.peach);
      cloud.fillCircle(x, y, radius, row > 1 ? Colour.lightGrey : Colour.peach);
      cloud.fillCircle(x - 1, y - 2, radius - 1, Colour.peach);
      cloud.fillCircle(x - 1, y - 2 - row, radius - 1, Colour.white);
    }
  }
  return cloud;
}

/** Fills what lies above the surface zone, whose top is at `-cameraY`, and passes clouds over both. */
export function drawHighSky(screen: Screen, cameraY: number, tick: number): void {
  const fallen = cameraY + SKY_HEIGHT;
  screen.fillRect(0, 0, WIDTH, -Math.floor(cameraY), Colour.blue);
  for (let band = 1; band <= 4; band++) {
    screen.pattern(dither(1 << band));
    screen.fillRect(0, 0, WIDTH, 49 - band * 9 - fallen / 3, Colour.navy);
  }
  screen.pattern();
  for (let star = 0; star < 12; star++) {
    const seed = scatter(star, 1);
    if ((tick + seed) & 48) screen.pixel(star * 11 + (seed & 3), (seed % 13) - fallen / 3, Colour.white);
  }
  for (let index = 0; index < 5; index++) {
    screen.sprite(SMALL_CLOUD, (index * 47 + 12) % 120, 26 + index * 13 - fallen / 2, index > 2);
  }
  clouds ??= CLOUDS.map(({ width }) => paintCloud(width));
  for (const [index, place] of CLOUDS.entries()) {
    const cloud = clouds[index] as Sprite;
    const parting = (index & 1 ? -fallen : fallen) * place.speed;
    screen.sprite(cloud, place.x + parting / 14, place.y - fallen * place.speed);
  }
  for (let gull = 0; gull < 3; gull++) {
    screen.sprite(gullAt(tick + gull * 8), 30 + gull * 9 + fallen / 5, 150 + (gull & 1) * 6 - fallen);
  }
}
