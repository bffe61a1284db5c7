import { Colour, flipBook, type FlipBook, type Screen, type Sprite } from '../../kit/index.js';
import * as art from '../art/pieces.js';
import { Thing } from '../rules/index.js';
import { sway } from './scatter.js';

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
export function drawInkLeft(screen: Screen, thing: number, x: number, y: number): void {
  const ink = thing - Thing.Squid;
  if (ink < 0) return;
  const left = x + 11 <= screen.width ? x + 8 : x - 3;
  screen.fillRect(left - 1, y - 3, 5, 5, Colour.navy);
  screen.fillRect(left, y - 4, 3, 7, Colour.navy);
  screen.text('012345'.charAt(ink), left, y - 3, ink > 0 ? Colour.white : Colour.indigo);
}
