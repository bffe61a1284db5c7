import { clamp, Colour, TRANSPARENT, type Screen, type Sprite } from '../../kit/index.js';
import { BOULDERS, CLINGERS, CROWNS, FLANKS, GROWTHS, SHOULDERS } from '../art/reef.js';
import { blankSheet, type SpriteSet } from '../art/sheet.js';
import { COLUMNS, ROWS, type Level } from '../rules/index.js';
import { DEPTH, scatter, sway, TILE, WIDTH } from './basics.js';

type TileTest = (column: number, row: number) => boolean;

const REACH = [-3, -2, -1, 0, 1, 2, 3];

/** Paints a level's coral, once: a rounded mass, overgrown with heads lit from the top left. */
export function paintReef(level: Level): Sprite {
  const isCoral: TileTest = (column, row) => level.rows[row]?.[column] === '#';
  // The reef carries on past the sides and bottom of the screen, but not up into the air.
  const solid: PixelTest = (x, y) => y >= 0 && isCoral(clamp(x >> 3, 0, COLUMNS - 1), clamp(y >> 3, 0, ROWS - 1));
  const reef = blankSheet(WIDTH, DEPTH);
  paintMass(reef, solid);
  paintInside(reef, solid);
  paintFaces(reef, solid);
  paintClingers(reef, solid);
  paintTops(reef, solid, (column, row) => level.rows[row]?.[column] === '.' && level.rows[row - 1]?.[column] === '.');
  paintSand(reef, solid);
  return reef;
}

/** A pixel is coral if most of the square around it is, which rounds corners both ways. */
function paintMass(reef: Screen, solid: PixelTest): void {
  for (let y = 0; y < DEPTH; y++) {
    const votesIn = (x: number): number => REACH.filter((dy) => solid(x, y + dy)).length;
    // All the pixel columns of a tile give the same count, so it is worked out once for each tile and row.
    const byTile = Array.from({ length: COLUMNS }, (_, column) => votesIn(column * TILE));
    for (let x = 0; x < WIDTH; x++) {
      let votes = 0;
      for (let dx = -3; dx <= 3; dx++) votes += byTile[clamp((x + dx) >> 3, 0, COLUMNS - 1)] ?? 0;
      if (votes > 28) reef.pixel(x, y, Colour.purple);
    }
  }
}

function stamp(reef: Screen, variants: SpriteSet, x: number, y: number): void {
  reef.sprite(variants[scatter(x, y) % variants.length] ?? variants[0], x - 4, y - 4);
}

function isInside(solid: PixelTest, x: number, y: number, margin: number): boolean {
  return (
    solid(x - margin, y - margin) &&
    solid(x + margin, y - margin) &&
    solid(x - margin, y + margin) &&
    solid(x + margin, y + margin)
  );
}

function paintInside(reef: Screen, solid: PixelTest): void {
  const boulders = blankSheet(WIDTH, DEPTH);
  for (let y = 0; y <= DEPTH; y += TILE) {
    for (let x = y % 16 ? 4 : -2; x <= WIDTH; x += 12) {
      const seed = scatter(x, y + 1);
      stamp(boulders, BOULDERS, x - (seed % 3), y - ((seed >> 4) % 3));
    }
  }
  // The rim stays plain, or the cracks would eat into the outline.
  boulders.pixels.forEach((colour, index) => {
    const isCovered = colour !== TRANSPARENT && isInside(solid, index % WIDTH, Math.floor(index / WIDTH), 2);
    if (isCovered) reef.pixels[index] = colour;
  });
}

function paintClingers(reef: Screen, solid: PixelTest): void {
  for (let y = 4; y < DEPTH - TILE; y += TILE) {
    for (let x = y % 16 === 4 ? 4 : 12; x < WIDTH; x += 2 * TILE) {
      if (solid(x, y - TILE) && isInside(solid, x, y + 1, 4) && scatter(y, x) % 3 > 0) stamp(reef, CLINGERS, x, y);
    }
  }
}

/** Calls back with the middle of each quarter of a coral tile, from the bottom up. */
function eachQuarter(solid: PixelTest, visit: (x: number, y: number) => void): void {
  for (let y = DEPTH - 2; y > 0; y -= 4) {
    for (let x = WIDTH - 2; x > 0; x -= 4) if (solid(x, y)) visit(x, y);
  }
}

function paintFaces(reef: Screen, solid: PixelTest): void {
  eachQuarter(solid, (x, y) => {
    const nudge = scatter(y, x) & 1;
    if (!solid(x - 4, y)) stamp(reef, SHOULDERS, x + 1 + nudge, y);
    else if (!solid(x + 4, y)) stamp(reef, FLANKS, x - nudge, y);
    else if (!solid(x, y + 4) && nudge) stamp(reef, FLANKS, x, y + 1);
  });
}

function paintTops(reef: Screen, solid: PixelTest, isBare: TileTest): void {
  eachQuarter(solid, (x, y) => {
    if (solid(x, y - 4)) return;
    const seed = scatter(y, x);
    const isCorner = !solid(x - 4, y) || !solid(x + 4, y);
    if (x % TILE === 2 && seed % 2 > 0 && isBare(x >> 3, (y >> 3) - 1)) stamp(reef, GROWTHS, x + 3, y - 3);
    if (y > DEPTH - TILE) return;
    stamp(reef, CROWNS, solid(x - 4, y) ? x : x + 1, y + (isCorner ? 2 : 1 + (seed & 1)));
  });
}

/** Whether a pixel of the board lies in a tile of coral. */
export type PixelTest = (x: number, y: number) => boolean;

/** Drifts of sand bury the foot of the reef. */
function paintSand(reef: Screen, solid: PixelTest): void {
  for (let x = 0; x < WIDTH; x++) {
    // Under open water the sand is the floor; under coral it lies lower and lets the reef show.
    let cover = 0;
    for (let dx = -6; dx < 6; dx++) if (solid(x + dx, DEPTH - TILE - 1)) cover++;
    // A drift slopes away where the floor ends.
    let gap = 0;
    for (let dx = -4; dx <= 4; dx++) if (!solid(x + dx, DEPTH - 1)) gap++;
    if (!solid(x, DEPTH - 1)) continue;
    const top = DEPTH - TILE + (cover >> 2) + sway(x * 2, 1) + ((gap * gap) >> 2);
    reef.fillRect(x, top, 1, DEPTH, Colour.peach);
    reef.pixel(x, top, Colour.white);
    if ((x + 2) % 11 < 4) reef.pixel(x, top + 3, Colour.orange);
    if (x % 13 > 9) reef.pixel(x, top + 6, Colour.orange);
    if (scatter(x, 2) % 13 === 0) reef.pixel(x, top + 4 + (scatter(x, 3) % 3), Colour.brown);
  }
}
