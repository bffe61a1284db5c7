import { clamp, Colour, flipBook, type FlipBook, type Screen, type Sprite } from '../../kit/index.js';
import { HOOK } from '../art/pieces.js';
import * as art from '../art/pieces.js';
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
import { leftOf, SURFACE, sway, TILE, topOf } from './basics.js';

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
    // Everything in a column has the same phase, so that a jellyfish and its stingers move together.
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

const FRAME_TICKS = 24;
const BOOKS = new Map<number, FlipBook<Sprite>>([
  [Thing.Fish, flipBook(art.FISH, FRAME_TICKS)],
  [Thing.Crab, flipBook(art.CRAB, FRAME_TICKS)],
  [Thing.Squid, flipBook(art.SQUID, FRAME_TICKS)],
  [Thing.Skeleton, flipBook(art.SKELETON, FRAME_TICKS)],
  [Thing.DrySponge, flipBook(art.DRY_SPONGE, FRAME_TICKS)],
  [Thing.FullSponge, flipBook(art.FULL_SPONGE, FRAME_TICKS)],
  [Thing.Jellyfish, flipBook(art.JELLYFISH, FRAME_TICKS)],
  [Thing.Stinger, flipBook(art.STINGER, FRAME_TICKS)],
  [Thing.Debris, flipBook(art.DEBRIS, FRAME_TICKS)],
  [Thing.Ink, flipBook(art.INK, FRAME_TICKS)],
]);

/** Draws what a tile holds, if anything, with its top left at (x, y). */
export function drawPiece(screen: Screen, thing: number, x: number, y: number, tick: number, facesLeft: boolean): void {
  const book = BOOKS.get(Math.min(thing, Thing.Squid));
  if (!book) return;
  const swims = thing === Thing.Fish || thing === Thing.Skeleton;
  const bob = swims && sway(tick >> 1, 4) > 0 ? 1 : 0;
  screen.sprite(book(tick), x - 1, y - 1 + bob, swims && facesLeft);
}

/** A squid's ink, as a number beside its head. */
function drawInkLeft(screen: Screen, thing: number, x: number, y: number): void {
  const ink = thing - Thing.Squid;
  if (ink < 0) return;
  const left = x + 11 <= screen.width ? x + 8 : x - 3;
  screen.fillRect(left - 1, y - 3, 5, 5, Colour.navy);
  screen.fillRect(left, y - 4, 3, 7, Colour.navy);
  screen.text('012345'.charAt(ink), left, y - 3, ink > 0 ? Colour.white : Colour.indigo);
}

// Where the line crosses a tile, from its top left.
export const LINE_X = 4;
export const LINE_Y = 2;
const BEND = 2;

/** The line from the surface to the hook, with a dark edge to keep it clear of what it crosses. */
function drawLine(screen: Screen, view: Playback, showsHook: boolean): void {
  trace(screen, view, 1, Colour.navy);
  // The barb points away from the line, so that the two never tangle.
  const isFromLeft = leftOf(view.state.trail.at(-1) ?? view.state.hook) < view.hookX;
  if (showsHook) screen.sprite(HOOK[0], view.hookX + (isFromLeft ? 2 : -1), view.hookY, isFromLeft);
  trace(screen, view, 0, Colour.white);
  // A bead is threaded on the line, just above the hook.
  if (showsHook) screen.fillRect(view.hookX + LINE_X - 1, view.hookY + 1, 3, 1, Colour.red);
}

function trace(screen: Screen, view: Playback, offset: number, colour: number): void {
  const { trail, hook } = view.state;
  // While line is taken in, it still runs through the hook's new tile and out the other side.
  const corners = trail.at(-1) === view.from ? trail.length : trail.length + 1;
  const dx = LINE_X + offset;
  const dy = LINE_Y + offset;
  let x = leftOf(trail[0] ?? hook) + dx;
  let y = SURFACE - 1 + offset;
  for (let index = 0; index < corners; index++) {
    const isLast = index === corners - 1;
    const cornerX = leftOf(trail[index] ?? hook) + dx;
    const cornerY = topOf(trail[index] ?? hook) + dy;
    const next = trail[index + 1] ?? hook;
    const inX = towards(cornerX, x);
    const inY = towards(cornerY, y);
    screen.line(x, y, inX, inY, colour);
    x = towards(cornerX, (isLast ? view.hookX : leftOf(next)) + dx);
    y = towards(cornerY, (isLast ? view.hookY : topOf(next)) + dy);
    screen.line(inX, inY, x, y, colour);
  }
  screen.line(x, y, view.hookX + dx, view.hookY + dy, colour);
}

function towards(from: number, to: number): number {
  return clamp(to, from - BEND, from + BEND);
}
