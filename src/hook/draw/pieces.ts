import { Colour, type Screen } from '../../kit/index.js';
import { frameAt, type FlipBook } from '../art/flip-book.js';
import * as art from '../art/pieces.js';
import { Thing } from '../rules/index.js';
import { sway } from './scatter.js';

const BOOKS = new Map<number, FlipBook>([
  [Thing.Fish, art.FISH],
  [Thing.Crab, art.CRAB],
  [Thing.Squid, art.SQUID],
  [Thing.Skeleton, art.SKELETON],
  [Thing.DrySponge, art.DRY_SPONGE],
  [Thing.FullSponge, art.FULL_SPONGE],
  [Thing.Jellyfish, art.JELLYFISH],
  [Thing.Stinger, art.STINGER],
  [Thing.Debris, art.DEBRIS],
  [Thing.Ink, art.INK],
]);

/** Draws what a tile holds, if anything, with its top left at (x, y). */
export function drawPiece(screen: Screen, thing: number, x: number, y: number, tick: number, facesLeft: boolean): void {
  const book = BOOKS.get(Math.min(thing, Thing.Squid));
  if (!book) return;
  const swims = thing === Thing.Fish || thing === Thing.Skeleton;
  const bob = swims && sway(tick >> 1, 4) > 0 ? 1 : 0;
  screen.sprite(frameAt(book, (tick / 24) | 0), x - 1, y - 1 + bob, swims && facesLeft);
}

/** A squid's ink, as a number beside its head. */
export function drawInkLeft(screen: Screen, thing: number, x: number, y: number): void {
  const ink = thing - Thing.Squid;
  if (ink < 0) return;
  const left = x + 11 <= screen.width ? x + 8 : x - 3;
  screen.fillRect(left - 1, y - 3, 5, 5, Colour.navy);
  screen.fillRect(left, y - 4, 3, 7, Colour.navy);
  screen.text('012345'.charAt(ink), left, y - 3, ink > 0 ? Colour.lightGrey : Colour.indigo);
}
