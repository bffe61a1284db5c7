import { clamp, Colour, flipBook, type FlipBook, type Screen, type Sprite } from '../../kit/index.js';
import * as art from '../art/pieces.js';
import { SEAWEED } from '../art/reef.js';
import { trimmed, type SpriteSet } from '../art/sheet.js';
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
  type State,
} from '../rules/index.js';
import { leftOf, SURFACE, TILE, topOf } from './basics.js';

const TILES = COLUMNS * ROWS;
const seaweedAt = flipBook(SEAWEED, 20);

export function drawSeaweed(screen: Screen, level: Level, tick: number): void {
  for (let tile = 0; tile < TILES; tile++) {
    if (!hasSeaweed(level, tile)) continue;
    clearWater(screen, tile);
    screen.sprite(seaweedAt(tick + columnOf(tile) * 11), leftOf(tile), topOf(tile), tile % 3 === 0);
  }
}

/** Takes the sunlight out of a tile, whose specks would pass for part of what it holds. */
function clearWater(screen: Screen, tile: number): void {
  screen.fillRect(leftOf(tile), topOf(tile), TILE, TILE, Colour.navy);
}

/** The pieces, the line over them, and on its end the hook or what it has caught. */
export function drawBoard(screen: Screen, view: Playback, tick: number): void {
  const { board, hook } = view.state;
  const caught = hookedCreature(view.state) && (view.pulling || !view.isMoving) ? hook : -1;
  for (let tile = 0; tile < TILES; tile++) {
    const thing = thingAt(board, tile);
    if (tile === caught || thing <= Thing.Coral) continue;
    clearWater(screen, tile);
    // Everything in a column has the same phase, so that a jellyfish and its stingers move together.
    const phase = tick + columnOf(tile) * 13;
    drawPiece(screen, thing, leftOf(tile), topOf(tile), phase, facesLeft(board, tile));
  }
  drawLine(screen, view, caught < 0);
  drawHome(screen, view.state);
  // The hook ends up on what stopped its catch, and would hide it just when it has to be seen.
  if (view.snag?.obstacleTile === hook) {
    clearWater(screen, hook);
    drawPiece(screen, view.snag.obstacle, leftOf(hook), topOf(hook), tick, false);
  }
  if (caught >= 0) drawCatch(screen, view, tick);
}

function drawHome(screen: Screen, { trail, hook }: State): void {
  const x = leftOf(trail[0] ?? hook);
  for (const left of [x - 2, x + TILE - 2]) screen.sprite(art.FLOAT, left, SURFACE - art.FLOAT.height);
  if (trail.length > 0) screen.sprite(art.HOME, x, SURFACE);
}

function drawCatch(screen: Screen, view: Playback, tick: number): void {
  const { board, hook, trail } = view.state;
  const isLineToLeft = columnOf(trail.at(-1) ?? hook) < columnOf(hook);
  drawPiece(screen, thingAt(board, hook), view.hookX, view.hookY, tick * 4, isLineToLeft);
}

/** Creatures look out of their caves, and otherwise towards the middle. */
function facesLeft(board: Board, tile: number): boolean {
  if (thingAt(board, tile - 1) === Thing.Coral) return false;
  return thingAt(board, tile + 1) === Thing.Coral || columnOf(tile) >= COLUMNS / 2;
}

const FRAME_TICKS = 24;
const bookOf = (frames: SpriteSet): FlipBook<Sprite> => flipBook(frames.map(trimmed), FRAME_TICKS);
const BOOKS = new Map<number, FlipBook<Sprite>>([
  [Thing.Fish, bookOf(art.FISH)],
  [Thing.Crab, bookOf(art.CRAB)],
  [Thing.Squid, bookOf(art.SLIM_SQUID)],
  [Thing.Skeleton, bookOf(art.SKELETON)],
  [Thing.DrySponge, bookOf(art.DRY_SPONGE)],
  [Thing.FullSponge, bookOf(art.FULL_SPONGE)],
  [Thing.Jellyfish, bookOf(art.JELLYFISH)],
  [Thing.Stinger, bookOf(art.STINGER)],
  [Thing.Debris, bookOf(art.DEBRIS)],
  [Thing.Ink, bookOf(art.INK)],
]);
const hookFacing = flipBook(art.HOOK.map(trimmed), 1);

/** Draws what a tile holds, if anything, within the tile whose top left is (x, y). A squid has its ink beside it. */
export function drawPiece(screen: Screen, thing: number, x: number, y: number, tick: number, facesLeft: boolean): void {
  const book = BOOKS.get(Math.min(thing, Thing.Squid));
  if (!book) return;
  const swims = thing === Thing.Fish || thing === Thing.Skeleton;
  screen.sprite(book(tick), x, y, swims && facesLeft);
  const digit = art.INK_DIGITS[thing - Thing.Squid];
  if (digit) screen.sprite(digit, x + TILE - digit.width, y);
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
  if (showsHook) screen.sprite(hookFacing(Number(isFromLeft)), view.hookX, view.hookY);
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
