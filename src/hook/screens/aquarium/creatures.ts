import { flipBook, type FlipBook, type Sprite } from '../../../kit/index.js';
import { CRAB, DRY_SPONGE, FISH, SKELETON, SQUID } from '../../art/pieces.js';
import { scatter, sway } from '../../draw/scatter.js';
import { SMALL, SNAIL } from './art.js';
import type { Food } from './food.js';
import { KINDS, type Stock } from './stock.js';
import { TANK } from './tank.js';

export const BOOKS = { fish: FISH, crab: CRAB, squid: SQUID, skeleton: SKELETON, sponge: DRY_SPONGE };

/** So many of each kind are at full size by the glass. The rest are small, so that a full tank stays readable. */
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

const goal = { x: 0, y: 0 };

/** Sets `goal` to where a resident would idly be. Each has its own patch or depth, so that they seldom overlap. */
function wander({ kind, near, walks, rank, seed }: Resident, tick: number): void {
  const schools = kind === 'fish' && !near;
  const own = schools ? rank % SCHOOLS : seed;
  const place = scatter(own, kind === 'sponge' ? 0 : ((tick + own * 130) / 420) | 0);
  if (schools) {
    const file = (rank / SCHOOLS) | 0;
    goal.x = 10 + (place % 56) + ((file >> 2) % 8) * 7 + (file & 1) * 3 + (seed & 1);
    goal.y = 27 + own * 20 + (file % 4) * 4 - 2;
  } else if (walks) {
    goal.x = 8 + ((rank * 37 + SPEED[kind] * 3) % 92) + (place % 20);
    goal.y = TANK.sand + (near ? 8 + (seed % 3) : 3 + (seed % 10));
  } else {
    goal.x = TANK.left + 6 + (place % 108);
    goal.y = TANK.top + 9 + ((rank * 23 + SPEED[kind]) % 52) + ((place >> 7) % 10);
  }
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
    wander(resident, tick - 400);
    residents.push(Object.assign(resident, { x: goal.x << 8, y: goal.y << 8 }));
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

// A heart's outline as x, y pairs, for the swimmers to form in the ending.
const HEART_POINTS = 64;
const HEART_SHAPE = Uint8Array.from({ length: 2 * HEART_POINTS }, (_, index) => {
  const turn = ((index >> 1) * 2 * Math.PI) / HEART_POINTS;
  const rise = 13 * Math.cos(turn) - 5 * Math.cos(2 * turn) - 2 * Math.cos(3 * turn) - Math.cos(4 * turn);
  return Math.round(index & 1 ? 50 - 2.3 * rise : 64 + 44 * Math.sin(turn) ** 3);
});

function steer(speed: number, distance: number, most: number): number {
  const wanted = Math.max(-most, Math.min(most, distance >> 5));
  return speed + Math.max(-4, Math.min(4, wanted - speed));
}

export function moveResidents(residents: readonly Resident[], food: Food, tick: number, parade: boolean): void {
  for (let index = 0; index < residents.length; index++) {
    const resident = residents[index] as Resident;
    const { kind, walks, near, seed } = resident;
    const x = resident.x >> 8;
    const y = resident.y >> 8;
    let most = SPEED[kind] + (seed & 7);
    // Squid go in spurts.
    if (kind === 'squid') most += sway((tick + seed) >> 1, 32);
    wander(resident, tick);
    const flake = kind === 'sponge' ? undefined : food.nearest(x, y, near ? 200 : 30, walks ? TANK.sand + 3 : 0);
    if (parade && !walks) {
      const point = ((index * 27 + (tick >> 5)) % HEART_POINTS) * 2;
      goal.x = HEART_SHAPE[point] ?? 0;
      goal.y = HEART_SHAPE[point + 1] ?? 0;
      most = 160;
    } else if (flake) {
      goal.x = flake.x;
      if (!walks) goal.y = flake.y;
      most *= 2;
      if (Math.abs(flake.x - x) < 4 && Math.abs(flake.y - y) < 6) food.bite(flake);
    }
    resident.x += resident.speedX = steer(resident.speedX, (goal.x << 8) - resident.x, most);
    resident.y += resident.speedY = steer(resident.speedY, (goal.y << 8) - resident.y, most);
  }
}
