import { clamp, Colour, flipBook, type FlipBook, type Screen, type Sprite } from '../../../kit/index.js';
import { CRAB, DRY_SPONGE, FISH, SKELETON, SQUID } from '../../art/pieces.js';
import { scatter, sway } from '../../draw/basics.js';
import { KINDS, type Stock } from '../../progress.js';
import { SMALL, SNAIL } from './art.js';
import type { Food } from './food.js';
import { TANK } from './tank.js';

export const BOOKS = { fish: FISH, crab: CRAB, squid: SQUID, skeleton: SKELETON, sponge: DRY_SPONGE };

/** This many of each kind are drawn at full size. The rest are small, so that a full tank stays readable. */
const NEAR = { fish: 7, crab: 3, squid: 3, skeleton: 2, sponge: 2 };
const MOST_OF_A_KIND = 120;
/** Top speeds, in 256ths of a pixel a tick. */
const SPEED = { fish: 64, crab: 28, squid: 44, skeleton: 40, sponge: 10, snail: 12 };
const SCHOOLS = 3;

/** Places and speeds are in 256ths of a pixel. */
export interface Resident {
  readonly kind: keyof typeof SPEED;
  readonly book: FlipBook<Sprite>;
  readonly near: boolean;
  readonly walks: boolean;
  /** Its number among its kind. */
  readonly rank: number;
  readonly seed: number;
  x: number;
  y: number;
  speedX: number;
  speedY: number;
}

/** Where a resident swims or walks to when it is idle. Each has its own patch or depth, so that they seldom overlap. */
function idleGoal({ kind, near, walks, rank, seed }: Resident, tick: number): { x: number; y: number } {
  const schools = kind === 'fish' && !near;
  const own = schools ? rank % SCHOOLS : seed;
  const place = scatter(own, kind === 'sponge' ? 0 : Math.trunc((tick + own * 130) / 420));
  if (schools) {
    const file = Math.trunc(rank / SCHOOLS);
    return {
      x: 10 + (place % 56) + ((file >> 2) % 8) * 7 + (file & 1) * 3 + (seed & 1),
      y: 27 + own * 20 + (file % 4) * 4 - 2,
    };
  }
  if (walks) {
    return {
      x: 8 + ((rank * 37 + SPEED[kind] * 3) % 92) + (place % 20),
      y: TANK.sand + (near ? 8 + (seed % 3) : 3 + (seed % 10)),
    };
  }
  return { x: TANK.left + 6 + (place % 108), y: TANK.top + 9 + ((rank * 23 + SPEED[kind]) % 52) + ((place >> 7) % 10) };
}

/** Everything that lives in the tank, back to front. The snail is there from the start. */
export function residentsOf(stock: Stock, tick: number): Resident[] {
  const residents: Resident[] = [];
  const add = (kind: Resident['kind'], frames: readonly Sprite[], near: boolean, rank: number): void => {
    const book = flipBook(frames, 16);
    const walks = kind === 'crab' || kind === 'sponge' || kind === 'snail';
    const resident = {
      kind,
      book,
      near,
      walks,
      rank,
      seed: scatter(rank, SPEED[kind]),
      x: 0,
      y: 0,
      speedX: 0,
      speedY: 0,
    };
    const { x, y } = idleGoal(resident, tick - 400);
    residents.push({ ...resident, x: x << 8, y: y << 8 });
  };
  for (const kind of KINDS) {
    for (let index = 0; index < Math.min(stock[kind], MOST_OF_A_KIND); index++) {
      const near = index < NEAR[kind];
      add(kind, (near ? BOOKS : SMALL)[kind], near, index);
    }
  }
  add('snail', SNAIL, true, 0);
  return residents.sort((one, other) => Number(one.near) - Number(other.near));
}

const HEART_POINTS = 64;
/** The outline of a heart, which the swimmers form in the ending. */
const HEART_SHAPE = Array.from({ length: HEART_POINTS }, (_, index) => {
  const turn = (index * 2 * Math.PI) / HEART_POINTS;
  const rise = 13 * Math.cos(turn) - 5 * Math.cos(2 * turn) - 2 * Math.cos(3 * turn) - Math.cos(4 * turn);
  return { x: Math.round(64 + 44 * Math.sin(turn) ** 3), y: Math.round(50 - 2.3 * rise) };
});

function steer(speed: number, distance: number, most: number): number {
  const wanted = clamp(distance >> 5, -most, most);
  return speed + clamp(wanted - speed, -4, 4);
}

export function moveResidents(residents: readonly Resident[], food: Food, tick: number, parade: boolean): void {
  for (const [index, resident] of residents.entries()) {
    const { kind, walks, near, seed } = resident;
    const x = resident.x >> 8;
    const y = resident.y >> 8;
    let most = SPEED[kind] + (seed & 7);
    // Squid go in spurts.
    if (kind === 'squid') most += sway((tick + seed) >> 1, 32);
    let goal = idleGoal(resident, tick);
    const flake = kind === 'sponge' ? undefined : food.nearest(x, y, near ? 200 : 30, walks ? TANK.sand + 3 : 0);
    if (parade && !walks) {
      goal = HEART_SHAPE[(index * 27 + (tick >> 5)) % HEART_POINTS] ?? goal;
      most = 160;
    } else if (flake) {
      goal = { x: flake.x, y: walks ? goal.y : flake.y };
      most *= 2;
      if (Math.abs(flake.x - x) < 4 && Math.abs(flake.y - y) < 6) food.bite(flake);
    }
    resident.speedX = steer(resident.speedX, (goal.x << 8) - resident.x, most);
    resident.speedY = steer(resident.speedY, (goal.y << 8) - resident.y, most);
    resident.x += resident.speedX;
    resident.y += resident.speedY;
  }
}

/** Fish come in these colours: back, body and belly. */
const COATS = [
  [Colour.yellow, Colour.orange, Colour.brown],
  [Colour.pink, Colour.red, Colour.purple],
  [Colour.white, Colour.yellow, Colour.orange],
] as const;

function drawResident(screen: Screen, { book, seed, x, y, speedX }: Resident, tick: number): void {
  const sprite = book(tick + seed);
  screen.sprite(sprite, (x >> 8) - (sprite.width >> 1), (y >> 8) - (sprite.height >> 1), speedX < 0);
}

const isDistant = ({ near, walks }: Resident): boolean => !near && !walks;

/** The small swimmers, as shadows behind the plants. */
export function drawShadows(screen: Screen, residents: readonly Resident[], tick: number): void {
  for (let colour = 0; colour < 16; colour++) screen.swap(colour, Colour.navy);
  for (const resident of residents) {
    if (isDistant(resident)) drawResident(screen, resident, tick);
  }
  screen.resetSwaps();
}

/** All the others in colour, and the small swimmers too if they `glow`. */
export function drawResidents(screen: Screen, residents: readonly Resident[], tick: number, glow: boolean): void {
  for (const resident of residents) {
    if (!glow && isDistant(resident)) continue;
    const coat = COATS[resident.kind === 'fish' ? resident.rank % COATS.length : 0] ?? COATS[0];
    screen.swap(Colour.yellow, coat[0]);
    screen.swap(Colour.orange, coat[1]);
    screen.swap(Colour.brown, coat[2]);
    drawResident(screen, resident, tick);
  }
  screen.resetSwaps();
}
