import { halfAt, HALVES, OPEN_ROWS, tilesOfPlace, type Place } from '../../src/hook/daily/place.js';
import { columnOf, COLUMNS, rowOf, ROWS, tileAt } from '../../src/hook/rules/index.js';
import { neighboursOf } from '../../src/hook/solver/basics.js';

// Which places are fit for a puzzle, and where in them pieces look at home.

/** A place, and the tiles in it that suit each kind of piece. */
export interface Site {
  readonly place: Place;
  /** Water below the surface rows. Sheltered tiles are listed several times, so that they are picked more often. */
  readonly water: readonly number[];
  /** Water just above rock. */
  readonly floors: readonly number[];
  /** Narrow passages, each as the tiles from wall to wall. */
  readonly doors: readonly (readonly number[])[];
  /** Rock or water from which a jellyfish's stingers would close a passage. */
  readonly perches: readonly number[];
}

const WIDEST_DOOR = 2;
const LONGEST_STINGERS = 4;
const SMALLEST_ROCK = 4;
const SHELTER_WEIGHT = 4;
const PANS = [0, 1, 2];

/** The tiles that are joined to `start` and are like it. */
function patchOf(tiles: readonly string[], start: number): Set<number> {
  const patch = new Set([start]);
  for (const tile of patch) for (const next of neighboursOf(tile)) if (tiles[next] === tiles[start]) patch.add(next);
  return patch;
}

/** What makes rock look like noise rather than a place, as a phrase for each fault. Tiles are `#` or `.`. */
export function blemishesOf(tiles: readonly string[]): string[] {
  const sea = patchOf(tiles, 0);
  return tiles.flatMap((symbol, tile) => {
    const at = `at ${columnOf(tile)},${rowOf(tile)}`;
    const [right, below, across] = [1, COLUMNS, COLUMNS + 1].map((step) => tiles[tile + step]);
    if (columnOf(tile) < COLUMNS - 1 && symbol === across && right === below && right !== symbol)
      return `rocks that touch only by a corner ${at}`;
    if (symbol === '#') return patchOf(tiles, tile).size < SMALLEST_ROCK ? `a crumb of rock ${at}` : [];
    if (!sea.has(tile)) return `a sealed pocket ${at}`;
    return neighboursOf(tile).filter((next) => sea.has(next)).length < 2 ? `a one-tile hole ${at}` : [];
  });
}

/** Halves with the same seam are a family, such as the wrecks. */
export const seamOf = (half: number): string =>
  halfAt(half)
    .rows.map((row) => row.at(-1))
    .join('');

/** Every pair of different halves whose seams match, at every pan that leaves no blemish. */
export function tidyPlaces(): Place[] {
  const halves = [...HALVES.keys()];
  return halves
    .flatMap((left) => halves.flatMap((right) => PANS.map((pan) => ({ left, right, pan }))))
    .filter(({ left, right }) => left !== right && seamOf(left) === seamOf(right))
    .filter((place) => blemishesOf(tilesOfPlace(place)).length === 0);
}

/** The board's side is not drawn as a wall, so an obstacle there would seem to hang in the water. */
const isAtSide = (tile: number): boolean => [0, COLUMNS - 1].includes(columnOf(tile));

export function siteOf(place: Place): Site {
  const tiles = tilesOfPlace(place);
  const isRock = (column: number, row: number): boolean =>
    column < 0 || column >= COLUMNS || row >= ROWS || tiles[tileAt(column, row)] === '#';

  /** The water from a tile to the next rock, or nothing unless there is rock just behind the tile too. */
  function span(tile: number, across: number, down: number): number[] {
    let [column, row] = [columnOf(tile), rowOf(tile)];
    if (!isRock(column - across, row - down)) return [];
    const run = [];
    for (; !isRock(column, row); column += across, row += down) run.push(tileAt(column, row));
    return run;
  }
  /** A run that lies along a wall is the end of a cave, not a way through. */
  const isPassage = (run: readonly number[], across: number, down: number): boolean =>
    [-1, 1].every((side) => run.some((tile) => !isRock(columnOf(tile) + side * down, rowOf(tile) + side * across)));

  const water = [...tiles.keys()].filter((tile) => tiles[tile] === '.' && rowOf(tile) > OPEN_ROWS);
  const passages = (across: number, down: number): number[][] =>
    water.map((tile) => span(tile, across, down)).filter((run) => isPassage(run, across, down));
  const [gates, hatches] = [passages(0, 1), passages(1, 0)];
  const isSheltered = (tile: number): boolean =>
    tiles.some((symbol, above) => symbol === '#' && above < tile && columnOf(above) === columnOf(tile));
  const weighted = water.flatMap((tile) => Array<number>(isSheltered(tile) ? SHELTER_WEIGHT : 1).fill(tile));

  return {
    place,
    water: weighted,
    floors: weighted.filter((tile) => tiles[tile + COLUMNS] === '#'),
    doors: [...gates, ...hatches].filter((run) => run.length <= WIDEST_DOOR && !run.some(isAtSide)),
    perches: gates
      .filter((run) => run.length <= LONGEST_STINGERS)
      .flatMap(([top = 0, ...lower]) => {
        if (lower.length > 1) return top;
        // In a low passage the jellyfish takes the place of the roof's tile, which must not cut the rock in two.
        const roof = top - COLUMNS;
        const carved = tiles.with(roof, '.');
        const rest = neighboursOf(roof).filter((next) => carved[next] === '#');
        const patch = patchOf(carved, rest[0] ?? roof);
        const holds = tiles[roof - COLUMNS] === '#' && patch.size >= SMALLEST_ROCK;
        return holds && rest.every((next) => patch.has(next)) ? roof : [];
      }),
  };
}
