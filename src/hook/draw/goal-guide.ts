import { Colour, type Screen } from '../../kit/index.js';
import type { Playback } from '../playback.js';
import { hookedCreature, Thing, type Level } from '../rules/index.js';
import { leftOf, TILE, topOf } from './basics.js';

type Point = readonly [x: number, y: number];

/** The level that shows what the counters mean. */
const FIRST_LEVEL = 'coral-cove';
const DASH = 3;
/** The length of a dash and its gap. Both outlines are a multiple of this long, so neither has a seam. */
const PERIOD = 4;
const TICKS_PER_PIXEL = 6;

/** The pixels of a walk through corners, each straight or diagonal from the one before, without the last. */
function walk(...corners: Point[]): Point[] {
  return corners.flatMap(([x, y], index) => {
    const [toX, toY] = corners[index + 1] ?? [x, y];
    const length = Math.max(Math.abs(toX - x), Math.abs(toY - y));
    return Array.from({ length }, (_, step): Point => [x + step * Math.sign(toX - x), y + step * Math.sign(toY - y)]);
  });
}

function outline(left: number, top: number, right: number, bottom: number, bevel: number): Point[] {
  return walk(
    [left + bevel, top],
    [right - bevel, top],
    [right, top + bevel],
    [right, bottom - bevel],
    [right - bevel, bottom],
    [left + bevel, bottom],
    [left, bottom - bevel],
    [left, top + bevel],
    [left + bevel, top],
  );
}

const ROUND_COUNTER = outline(2, 1, 19, 12, 2);
/** The outline round the fish, measured from the top left of its tile. */
const ROUND_FISH = outline(-4, -3, 11, 10, 4);
/** Where the thread meets the counter: between the lighthouse and the boat. */
const [KNOT_X, KNOT_Y] = [16, 13];
const BEND = 8;

/** Marching dashes round a fish and round its counter, with a thread between them, until a fish is landed. */
export function drawGoalGuide(screen: Screen, level: Level, view: Playback, tick: number): void {
  const { state } = view;
  if (level.id !== FIRST_LEVEL || state.goal.fish !== level.goal.fish) return;
  const fish = state.board.indexOf(Thing.Fish);
  // The outline moves over to whichever fish is caught, and rides up with it.
  const isCaught = hookedCreature(state) === 'fish' && (view.pulling || !view.isMoving);
  const x = isCaught ? view.hookX : leftOf(fish);
  const y = isCaught ? view.hookY : topOf(fish);
  const phase = (tick / TICKS_PER_PIXEL) | 0;
  drawThread(screen, x - 5, y + TILE / 2, phase);
  drawOutline(screen, ROUND_COUNTER, 0, 0, phase);
  drawOutline(screen, ROUND_FISH, x, y, phase);
}

function drawOutline(screen: Screen, points: readonly Point[], x: number, y: number, phase: number): void {
  for (const [index, [across, down]] of points.entries()) drawDot(screen, x + across, y + down, index + phase);
}

/** Draws the thread down from the counter, round a bend and across to the fish. Its dashes move towards the counter. */
function drawThread(screen: Screen, endX: number, endY: number, phase: number): void {
  let x = KNOT_X;
  let y = KNOT_Y;
  for (let index = phase; x !== endX || y !== endY; index++) {
    drawDot(screen, x, y, index);
    const left = endY - y;
    if (left <= BEND) x += Math.sign(endX - x);
    y += Math.sign(left);
  }
}

/** The gaps are dark, so that the dashes show against sky and cloud as well as water. */
function drawDot(screen: Screen, x: number, y: number, place: number): void {
  screen.pixel(x, y, place % PERIOD < DASH ? Colour.yellow : Colour.navy);
}
