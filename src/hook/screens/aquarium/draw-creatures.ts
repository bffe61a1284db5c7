import { Colour, type Screen } from '../../../kit/index.js';
import type { Resident } from './creatures.js';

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
  for (let index = 0; index < residents.length; index++) {
    const resident = residents[index] as Resident;
    if (isDistant(resident)) drawResident(screen, resident, tick);
  }
  screen.resetSwaps();
}

/** All the others in colour, and the small swimmers too if they `glow`. */
export function drawResidents(screen: Screen, residents: readonly Resident[], tick: number, glow: boolean): void {
  for (let index = 0; index < residents.length; index++) {
    const resident = residents[index] as Resident;
    if (!glow && isDistant(resident)) continue;
    const coat = COATS[resident.kind === 'fish' ? resident.rank % COATS.length : 0] ?? COATS[0];
    screen.swap(Colour.yellow, coat[0]);
    screen.swap(Colour.orange, coat[1]);
    screen.swap(Colour.brown, coat[2]);
    drawResident(screen, resident, tick);
  }
  screen.resetSwaps();
}
