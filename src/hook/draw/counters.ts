import { Colour, flipBook, type Screen } from '../../kit/index.js';
import { REEL, TICK } from '../art/icons.js';
import { CRAB, FISH, SQUID } from '../art/pieces.js';
import { GOAL_KINDS, type State } from '../rules/index.js';
import { fillRoundedRect, WIDTH } from './basics.js';

export const GOAL_ICONS = { fish: FISH[0], crab: CRAB[0], squid: SQUID[0] };
const TOP = 1;
const HEIGHT = 12;
const reelAt = flipBook(REEL, 1);

/** What is still wanted at top left, and the line that is left at top right. */
export function drawCounters(screen: Screen, state: State, background: number): void {
  let x = 2;
  for (const kind of GOAL_KINDS) {
    const wanted = state.goal[kind];
    if (wanted === undefined) continue;
    const label = String(wanted);
    const width = 15 + screen.textWidth(label);
    fillRoundedRect(screen, x, TOP, width, HEIGHT, background);
    screen.sprite(GOAL_ICONS[kind], x + 1, TOP + 1);
    if (wanted > 0) screen.text(label, x + 12, TOP + 4, Colour.white);
    else screen.sprite(TICK, x + 11, TOP + 4);
    x += width + 1;
  }
  drawReel(screen, state.line - state.trail.length, background);
}

function drawReel(screen: Screen, lineLeft: number, background: number): void {
  const label = String(lineLeft);
  const width = 15 + Math.max(screen.textWidth(label), screen.textWidth('00'));
  const x = WIDTH - 2 - width;
  fillRoundedRect(screen, x, TOP, width, HEIGHT, background);
  screen.sprite(reelAt(lineLeft), x + 2, TOP + 2);
  screen.text(label, x + 12, TOP + 4, lineLeft > 0 ? Colour.white : Colour.red);
}
