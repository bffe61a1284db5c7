import { Colour, flipBook, type Screen } from '../../kit/index.js';
import { REEL, TICK } from '../art/icons.js';
import { CRAB, FISH, SQUID } from '../art/pieces.js';
import type { Playback } from '../playback.js';
import { GOAL_KINDS } from '../rules/index.js';
import { fillRoundedRect, WIDTH } from './basics.js';

export const GOAL_ICONS = { fish: FISH[0], crab: CRAB[0], squid: SQUID[0] };
const TOP = 1;
const HEIGHT = 12;
const TICKS_PER_LOST_TILE = 12;
const reelAt = flipBook(REEL, 1);

/** What is still wanted at top left, and the line that is left at top right. */
export function drawCounters(screen: Screen, view: Playback, background: number, reducedMotion: boolean): void {
  let x = 2;
  for (const kind of GOAL_KINDS) {
    const wanted = view.state.goal[kind];
    if (wanted === undefined) continue;
    const label = String(wanted);
    const width = 15 + screen.textWidth(label);
    fillRoundedRect(screen, x, TOP, width, HEIGHT, background);
    screen.sprite(GOAL_ICONS[kind], x + 1, TOP + 1);
    if (wanted > 0) screen.text(label, x + 12, TOP + 4, Colour.white);
    else screen.sprite(TICK, x + 11, TOP + 4);
    x += width + 1;
  }
  drawReel(screen, view, background, reducedMotion);
}

function drawReel(screen: Screen, { state, toll }: Playback, background: number, reducedMotion: boolean): void {
  // A crab's cost is counted off a tile at a time, unless the player has moved on and needs the true figure.
  const isCounting = toll && !reducedMotion && state.trail.length === 0;
  const uncounted = isCounting ? Math.max(0, toll.lost - Math.floor(toll.age / TICKS_PER_LOST_TILE)) : 0;
  const lineLeft = state.line - state.trail.length + uncounted;
  const label = String(lineLeft);
  const width = 15 + Math.max(screen.textWidth(label), screen.textWidth('00'));
  const x = WIDTH - 2 - width;
  if (toll) drawToll(screen, toll.lost, x, width, background);
  else fillRoundedRect(screen, x, TOP, width, HEIGHT, background);
  screen.sprite(reelAt(lineLeft), x + 2, TOP + 2);
  screen.text(label, x + 12, TOP + 4, lineLeft > 0 ? Colour.white : Colour.red);
}

/** The line's counter grows a red edge and a second row, with the crab and what it cost. */
function drawToll(screen: Screen, lost: number, x: number, width: number, background: number): void {
  const height = 2 * HEIGHT - 1;
  fillRoundedRect(screen, x - 1, TOP - 1, width + 2, height + 2, Colour.red);
  fillRoundedRect(screen, x, TOP, width, height, background);
  screen.sprite(CRAB[0], x + 1, TOP + HEIGHT - 1);
  screen.text(`-${lost}`, x + 12, TOP + HEIGHT + 3, Colour.yellow);
}
