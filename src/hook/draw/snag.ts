import { Colour, type Screen } from '../../kit/index.js';
import { CROSS } from '../art/icons.js';
import type { Playback } from '../playback.js';
import { leftOf, TILE, topOf } from './basics.js';
import { drawPiece } from './board.js';
import { drawThought } from './thought.js';

const GAP = 2;
/** The frame blinks at first, to catch the eye, and then holds still. */
const BLINKING_TICKS = 48;
const TICKS_PER_BLINK = 16;

/** Explains a drop: frames the obstacle, bars the way into it, and has the angler think of the two with a cross between. */
export function drawSnag(screen: Screen, { snag }: Playback, lineX: number, reducedMotion: boolean): void {
  if (!snag) return;
  const { creature, creatureTile, obstacle, obstacleTile, age } = snag;
  const [x, y] = [leftOf(obstacleTile), topOf(obstacleTile)];
  const isLit = !reducedMotion && age < BLINKING_TICKS && age % TICKS_PER_BLINK < TICKS_PER_BLINK / 2;
  const colour = isLit ? Colour.white : Colour.red;
  screen.rect(x - 1, y - 1, TILE + 2, TILE + 2, colour);
  const [across, down] = [Math.sign(leftOf(creatureTile) - x), Math.sign(topOf(creatureTile) - y)];
  if (across) screen.fillRect(across > 0 ? x + TILE - 1 : x - 1, y - 2, 2, TILE + 4, colour);
  else screen.fillRect(x - 2, down > 0 ? y + TILE - 1 : y - 1, TILE + 4, 2, colour);

  const [left, top] = drawThought(screen, lineX, 2 * (TILE + GAP) + CROSS.width);
  drawPiece(screen, creature, left, top, 0, false);
  screen.sprite(CROSS, left + TILE + GAP, top + 1);
  drawPiece(screen, obstacle, left + TILE + 2 * GAP + CROSS.width, top, 0, false);
}
