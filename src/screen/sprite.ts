/** The value of a sprite's pixel that is not drawn. */
export const TRANSPARENT = 255;

/** A small picture: palette indexes or `TRANSPARENT`, top row first. */
export interface Sprite {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** One value for each pixel, row by row. */
  readonly pixels: Uint8Array;
}

/** A grid of equal tiles. Each cell is an index into `sprites`; any other value is left empty. */
export interface TileMap {
  /** The number of cells in a row. */
  readonly columns: number;
  /** The cells, row by row. */
  readonly cells: ArrayLike<number>;
  /** The tiles' pictures, all of one size. */
  readonly sprites: readonly Sprite[];
}

/** Reads a text grid: a hex digit is a colour and `.` is transparent. Indentation is ignored. */
export function parseSprite(grid: string): Sprite {
  return fromRows(rowsOf(grid), 'the sprite');
}

/** Reads several text grids that stand side by side with spaces between, such as a flip-book. */
export function parseSprites(grids: string): [Sprite, ...Sprite[]] {
  const rows = rowsOf(grids).map((row) => row.split(/\s+/));
  const count = rows[0]?.length ?? 0;
  rows.forEach((row, y) => {
    if (row.length !== count) {
      throw new Error(`Row ${y + 1} has parts of ${row.length} sprites, but row 1 has ${count}.`);
    }
  });
  const read = (index: number): Sprite =>
    fromRows(
      rows.map((row) => row[index] ?? ''),
      `sprite ${index + 1}`,
    );
  return [read(0), ...Array.from({ length: count - 1 }, (_, index) => read(index + 1))];
}

function rowsOf(grid: string): string[] {
  const text = grid.trim();
  if (text === '') throw new Error('A sprite needs at least one row, but the grid is empty.');
  return text.split(/\r\n?|\n/).map((row) => row.trim());
}

function fromRows(rows: readonly string[], name: string): Sprite {
  const width = rows[0]?.length ?? 0;
  const pixels = new Uint8Array(width * rows.length);
  rows.forEach((row, y) => {
    const stray = /[^\da-fA-F.]/u.exec(row);
    if (stray) {
      throw new Error(
        `Row ${y + 1}, column ${stray.index + 1} of ${name} is "${stray[0]}". Use 0-9 or a-f for a colour, or "." for none.`,
      );
    }
    if (row.length !== width) {
      throw new Error(`Row ${y + 1} of ${name} is ${row.length} wide, but row 1 is ${width}.`);
    }
    for (let x = 0; x < width; x++) {
      pixels[y * width + x] = row[x] === '.' ? TRANSPARENT : parseInt(row.charAt(x), 16);
    }
  });
  return { width, height: rows.length, pixels };
}

/** Makes a panel of any size from a small one: its corners stay as they are, and its edges and middle repeat. */
export function nineSlice(source: Sprite, corner: number, width: number, height: number): Sprite {
  if (!(Number.isInteger(corner) && corner >= 0 && corner * 2 < Math.min(source.width, source.height))) {
    throw new RangeError(`Corners of ${corner} leave no middle in a sprite of ${source.width} × ${source.height}`);
  }
  if (!(Number.isInteger(width) && Number.isInteger(height) && Math.min(width, height) >= corner * 2)) {
    throw new RangeError(`A panel's size must be whole and hold its corners, which ${width} × ${height} does not`);
  }
  const from = (at: number, size: number, sourceSize: number): number => {
    if (at < corner) return at;
    return at >= size - corner ? sourceSize - size + at : corner + ((at - corner) % (sourceSize - 2 * corner));
  };
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = from(y, height, source.height) * source.width;
    for (let x = 0; x < width; x++) pixels[y * width + x] = source.pixels[row + from(x, width, source.width)] ?? 0;
  }
  return { width, height, pixels };
}

/** For each character of a map, what to make at its column and row. */
export type SpawnTable<Thing> = Readonly<Record<string, (column: number, row: number) => Thing>>;

/** Makes a thing for each tile that the table knows, in reading order. */
export function spawn<Thing>(rows: readonly string[], table: SpawnTable<Thing>): Thing[] {
  return rows.flatMap((tiles, row) =>
    Array.from(tiles).flatMap((tile, column) => {
      const make = table[tile];
      return make ? [make(column, row)] : [];
    }),
  );
}
