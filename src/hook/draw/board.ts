import { flipBook, type Screen } from '../../kit/index.js';
import { SEAWEED } from '../art/reef.js';
import type { Playback } from '../playback.js';
import {
  columnOf,
  COLUMNS,
  hasSeaweed,
  hookedCreature,
  ROWS,
  Thing,
  thingAt,
  type Board,
  type Level,
} from '../rules/index.js';
import { drawLine } from './line.js';
import { leftOf, TILE, topOf } from './metrics.js';
import { drawInkLeft, drawPiece } from './pieces.js';

const TILES = COLUMNS * ROWS;
const seaweedAt = flipBook(SEAWEED, 20);

export function drawSeaweed(screen: Screen, level: Level, tick: number): void {
  for (let tile = 0; tile < TILES; tile++) {
    if (!hasSeaweed(level, tile)) continue;
    const weed = seaweedAt(tick + columnOf(tile) * 11);
    const top = Math.max(topOf(tile) + TILE + 1 - weed.height, topOf(0));
    screen.sprite(weed, leftOf(tile), top, tile % 3 === 0);
  }
}

/** The pieces, the line over them, and on its end the hook or what it has caught. */
export function drawBoard(screen: Screen, view: Playback, tick: number): void {
  const { board, hook } = view.state;
  const caught = hookedCreature(view.state) && (view.pulling || !view.isMoving) ? hook : -1;
  for (let tile = 0; tile < TILES; tile++) {
    if (tile === caught) continue;
    // A column shares its phase, so that a jellyfish and its stingers move as one.
    const phase = tick + columnOf(tile) * 13;
    drawPiece(screen, thingAt(board, tile), leftOf(tile), topOf(tile), phase, facesLeft(board, tile));
  }
  for (let tile = 0; tile < TILES; tile++) {
    if (tile !== caught) drawInkLeft(screen, thingAt(board, tile), leftOf(tile), topOf(tile));
  }
  drawLine(screen, view, caught < 0);
  if (caught >= 0) drawCatch(screen, view, tick);
}

function drawCatch(screen: Screen, view: Playback, tick: number): void {
  const { board, hook, trail } = view.state;
  const isLineToLeft = columnOf(trail.at(-1) ?? hook) < columnOf(hook);
  drawPiece(screen, thingAt(board, hook), view.hookX + ((tick >> 2) & 1), view.hookY, tick * 4, isLineToLeft);
  drawInkLeft(screen, thingAt(board, hook), view.hookX, view.hookY);
}

/** Creatures look out of their caves, and otherwise towards the middle. */
function facesLeft(board: Board, tile: number): boolean {
  if (thingAt(board, tile - 1) === Thing.Coral) return false;
  return thingAt(board, tile + 1) === Thing.Coral || columnOf(tile) >= COLUMNS / 2;
}
