import { encodePng } from '../../src/golden/image.js';
import { World } from '../../src/hook/draw/world.js';
import { Playback } from '../../src/hook/playback.js';
import { startState, type Level } from '../../src/hook/rules/index.js';
import { Colour, Screen } from '../../src/kit/index.js';
import { colours } from '../../src/palette/index.js';

const A_ROW = 7;
const SIDE = 128;
const GAP = 4;
const CAPTION = 10;
const ZOOM = 2;

/** A PNG of levels as the game draws them, a week to a row, each over its caption. */
export function sheetOf(levels: readonly { level: Level; caption: string }[]): Uint8Array {
  const [across, down] = [SIDE + GAP, SIDE + CAPTION + GAP];
  const sheet = new Screen(A_ROW * across, Math.ceil(levels.length / A_ROW) * down);
  levels.forEach(({ level, caption }, index) => {
    const [left, top] = [(index % A_ROW) * across, Math.floor(index / A_ROW) * down];
    const screen = new Screen();
    new World(level).draw(screen, new Playback(startState(level)), true, 0);
    screen.pixels.forEach((colour, at) => {
      sheet.pixel(left + (at % SIDE), top + Math.floor(at / SIDE), colour);
    });
    sheet.text(caption, left, top + SIDE + 2, Colour.white);
  });

  const palette = colours.map((hex) => Buffer.from(hex.slice(1), 'hex'));
  const [width, height] = [sheet.width * ZOOM, sheet.height * ZOOM];
  const data = new Uint8Array(width * height * 3);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      data.set(palette[sheet.getPixel(Math.floor(x / ZOOM), Math.floor(y / ZOOM))] ?? [], (y * width + x) * 3);
  return encodePng({ width, height, data });
}
