import { Colour, dither, Screen, spawn, type Sprite } from '../../../kit/index.js';
import { scatter } from '../../draw/scatter.js';
import { COLUMNS, ROWS, type Level } from '../../rules/index.js';
import { LITTLE_BOAT, miniatureOf } from './art.js';

const TILE = 3;
const SKY = 8;
const WIDTH = COLUMNS * TILE;

/** A level at 3 × 3 pixels a tile, under a strip of sky. */
export function paintPreview({ rows }: Level): Sprite {
  const sheet = new Screen(WIDTH, SKY + ROWS * TILE);
  sheet.clear(Colour.navy);
  sheet.fillRect(0, 0, WIDTH, SKY + 1, Colour.blue);
  sheet.pattern(dither(8));
  sheet.fillRect(0, SKY + 1, WIDTH, 1, Colour.blue);
  sheet.fillRect(0, SKY - 1, WIDTH, 1, Colour.white);
  sheet.pattern();
  sheet.camera(0, -SKY);
  const isOpen = (column: number, row: number): boolean => (rows[row]?.[column] ?? '#') !== '#';
  for (const [column, row] of spawn<[number, number]>(rows, { '#': (...place) => place })) {
    const x = column * TILE;
    const y = row * TILE;
    sheet.fillRect(x, y, TILE, TILE, Colour.purple);
    if (row === ROWS - 1) sheet.fillRect(x, y + 1, TILE, 2, Colour.peach);
    else if (row === 0 || isOpen(column, row - 1)) sheet.fillRect(x, y, TILE, 1, Colour.pink);
    else if (scatter(column, row) % 4 === 0) sheet.pixel(x + 1, y + 1, Colour.navy);
  }
  rows.forEach((symbols, row) => {
    Array.from(symbols).forEach((symbol, column) => {
      const sprite = miniatureOf(symbol);
      if (sprite) sheet.sprite(sprite, column * TILE, row * TILE);
    });
  });
  const lineX = (rows[0]?.indexOf('@') ?? 0) * TILE + 1;
  const turned = lineX < LITTLE_BOAT.width;
  sheet.sprite(LITTLE_BOAT, turned ? lineX : lineX + 1 - LITTLE_BOAT.width, -LITTLE_BOAT.height, turned);
  sheet.fillRect(lineX, 0, 1, TILE, Colour.white);
  return sheet;
}
