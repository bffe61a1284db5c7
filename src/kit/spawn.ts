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
