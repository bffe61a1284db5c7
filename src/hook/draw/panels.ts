import { Colour, dither, type Screen, type Sprite } from '../../kit/index.js';
import { frameAt } from '../art/flip-book.js';
import { RESTART, RESUME, SPARKLE, STAR } from '../art/icons.js';
import { SURFACE, WIDTH } from './metrics.js';
import { drawPlate } from './plate.js';
import { scatter, sway } from './scatter.js';

const MIDDLE = WIDTH / 2;
const CONFETTI = [Colour.yellow, Colour.pink, Colour.green, Colour.white, Colour.orange];

export function drawPause(screen: Screen, isOnRestart: boolean, canRestart: boolean): void {
  screen.pattern(dither(8));
  screen.fillRect(0, SURFACE + 2, WIDTH, screen.height, Colour.navy);
  screen.pattern();
  drawPanel(screen, 52, 64, 46);
  screen.fillRect(MIDDLE - 4, 58, 3, 8, Colour.navy);
  screen.fillRect(MIDDLE + 1, 58, 3, 8, Colour.navy);
  drawKey(screen, RESUME, MIDDLE - 23, 71, !isOnRestart, true);
  drawKey(screen, RESTART, MIDDLE + 4, 71, isOnRestart, canRestart);
}

/** `age` is the number of ticks since the win. */
export function drawWin(screen: Screen, age: number): void {
  for (let piece = 0; piece < 36; piece++) {
    const seed = scatter(piece, 7);
    const y = (((age * (2 + (seed & 1))) >> 2) - (seed % 90)) % (screen.height + 8);
    const x = ((piece * 29) % WIDTH) + sway(age + seed, 3);
    screen.fillRect(x, y, 2, 1 + (((age + seed) >> 3) & 1), CONFETTI[piece % CONFETTI.length] ?? 0);
  }
  const top = 56 + ((Math.max(0, 12 - age) ** 2) >> 1);
  drawPanel(screen, top, 68, 46);
  const cheer = 'Well fished!';
  screen.text(cheer, MIDDLE - (screen.textWidth(cheer) >> 1), top + 10, Colour.navy);
  drawKey(screen, RESTART, MIDDLE - 10, top + 20, true, true);
  for (let star = 0; star < 3; star++) {
    const x = MIDDLE - 21 + star * 15;
    const y = top - (star === 1 ? 10 : 7) + sway(age + star * 12, 1);
    screen.sprite(STAR[0], x, y);
    screen.sprite(frameAt(SPARKLE, (age >> 3) + star), x + 9, y - 4);
  }
}

/** A signboard in a wooden frame. */
function drawPanel(screen: Screen, top: number, width: number, height: number): void {
  const left = MIDDLE - (width >> 1);
  drawPlate(screen, left - 1, top - 1, width + 2, height + 4, Colour.navy);
  drawPlate(screen, left, top, width, height + 1, Colour.brown);
  drawPlate(screen, left, top, width - 1, height - 1, Colour.orange);
  drawPlate(screen, left + 2, top + 2, width - 4, height - 4, Colour.peach);
  drawPlate(screen, left + 3, top + 4, width - 5, height - 6, Colour.white);
}

function drawKey(screen: Screen, icon: Sprite, x: number, y: number, isChosen: boolean, isEnabled: boolean): void {
  if (isChosen) drawPlate(screen, x - 1, y - 1, 21, 21, Colour.navy);
  drawPlate(screen, x, y, 19, 19, isChosen ? Colour.purple : isEnabled ? Colour.indigo : Colour.lightGrey);
  drawPlate(screen, x, y, 19, 17, isChosen ? Colour.red : Colour.lightGrey);
  if (!isChosen && isEnabled) screen.swap(Colour.white, Colour.navy);
  screen.sprite(icon, x + 5, y + 4);
  screen.resetSwaps();
}
