import { clamp, TRANSPARENT, type Screen, type Sprite } from '../../kit/index.js';
import { CLINGERS, CROWNS, FOOTINGS, ROCKS, SAND } from '../art/reef.js';
import { blankSheet, type SpriteSet } from '../art/sheet.js';
import { COLUMNS, ROWS, type Level } from '../rules/index.js';
import { DEPTH, scatter, TILE, WIDTH } from './basics.js';

type TileTest = (column: number, row: number) => boolean;

const TILES_PER_CLINGER = 6;
const SIDES = [-1, 1];

/** Paints a level's coral, once. It fills its own tiles, but for a pixel at each outer corner, and no others. */
export function paintReef({ rows }: Level): Sprite {
  // The reef carries on past the sides and bottom of the screen, but not up into the air.
  const isCoral: TileTest = (column, row) =>
    row >= 0 && (rows[Math.min(row, ROWS - 1)]?.[clamp(column, 0, COLUMNS - 1)] ?? '#') === '#';
  const reef = blankSheet(WIDTH, DEPTH);
  for (let row = 0; row < ROWS; row++) {
    for (let column = 0; column < COLUMNS; column++) {
      if (!isCoral(column, row)) continue;
      const variants = variantsFor(column, row, isCoral(column, row - 1));
      reef.sprite(variants[scatter(column, row) % variants.length] ?? variants[0], column * TILE, row * TILE);
      roundCorners(reef, isCoral, column, row);
    }
  }
  return reef;
}

function variantsFor(column: number, row: number, isCovered: boolean): SpriteSet {
  if (row === ROWS - 1) return isCovered ? FOOTINGS : SAND;
  if (!isCovered) return CROWNS;
  return scatter(row, column) % TILES_PER_CLINGER === 0 ? CLINGERS : ROCKS;
}

function roundCorners(reef: Screen, isCoral: TileTest, column: number, row: number): void {
  for (const across of SIDES) {
    for (const down of SIDES) {
      // Tiles that touch only at a corner keep it, or there would seem to be a way between them.
      if (isCoral(column + across, row) || isCoral(column, row + down) || isCoral(column + across, row + down))
        continue;
      const x = column * TILE + (across > 0 ? TILE - 1 : 0);
      const y = row * TILE + (down > 0 ? TILE - 1 : 0);
      reef.pixels[y * WIDTH + x] = TRANSPARENT;
    }
  }
}
