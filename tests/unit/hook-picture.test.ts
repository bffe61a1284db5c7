import { expect, it } from 'vitest';
import { drawPiece } from '../../src/hook/draw/board.js';
import { drawEffects } from '../../src/hook/draw/effects.js';
import { paintReef } from '../../src/hook/draw/reef.js';
import { daylightOf, drawSky } from '../../src/hook/draw/sky.js';
import { World } from '../../src/hook/draw/world.js';
import { levels } from '../../src/hook/levels/index.js';
import { Playback } from '../../src/hook/playback.js';
import { parseLevel, startState, Thing } from '../../src/hook/rules/index.js';
import { Colour, Screen, TRANSPARENT } from '../../src/kit/index.js';
import { colours } from '../../src/palette/colours.js';
import { contrast, simulateBlindness } from '../../src/palette/measure.js';
import { hookPicture } from '../../src/preview/hook-picture.js';
import { alikeColours, alikeThings, readGameArt } from '../../src/preview/index.js';

/** With `shapeOnly`, just which pixels stand out from the water. */
function expectAllDifferent(things, draw, shapeOnly = false) {
  const pictures = things.map((thing) => {
    const screen = new Screen();
    screen.pixels.fill(99);
    draw(screen, thing);
    return screen.pixels.map((colour) => (shapeOnly ? Number(colour === 99 || colour === Colour.navy) : colour)).join();
  });
  expect(new Set(pictures).size).toBe(things.length);
}

it('draws every kind of tile differently', () => {
  const boards = [...[...'.w#J%~fcks01234oO'].map((tile) => `@.${tile}\n...`), '@.J\n..|'];
  expectAllDifferent(boards, (screen, board) => {
    const level = parseLevel(`line: 9\n\n${board}`);
    new World(level).draw(screen, new Playback(startState(level)), false, 0);
  });
});

it('gives each piece its own shape', () => {
  const pieces = Object.values(Thing).filter((thing) => thing >= Thing.Coral);
  expectAllDifferent(pieces, (screen, thing) => drawPiece(screen, thing, 8, 8, 0, false), true);
});

it('gives each of the nine events its own shape, and a plain move none', () => {
  const types = ['moved', 'hooked', 'dropped', 'smashed', 'inked', 'stung', 'cut', 'soaked', 'landed', 'solved'];
  const draw = (screen, type) => drawEffects(screen, [{ event: { type, tile: 40 }, thing: Thing.Fish, age: 8 }], false);
  expectAllDifferent(types, draw, true);
});

it('gives each ten levels their own sky', () => {
  expect(daylightOf(9)).toBe(daylightOf(0));
  expectAllDifferent([0, 10, 20, 30], (screen, level) => drawSky(screen, 0, daylightOf(level)));
});

const TILES = Array.from({ length: 16 * 12 }, (_, tile) => [tile % 16, tile >> 4]);
/** One tick in each frame of the seaweed, which has the most. */
const TICKS = [0, 20, 40, 60];
/** Boards that a player might make: with few rows, open to every edge, and overgrown. */
const HOME_MADE = ['#@#', ...['.', 'w'].map((tile) => `@${tile.repeat(15)}${`\n${tile.repeat(16)}`.repeat(11)}`)].map(
  (board) => parseLevel(`line: 9\n\n${board}`),
);

function pictureOf(level, light, tick) {
  const screen = new Screen();
  new World(level, light).draw(screen, new Playback(startState(level)), false, tick);
  return screen.pixels;
}

/** A tile's 64 pixels, in a picture whose board starts at row `top`. */
const tileOf = (pixels, [column, row], top) =>
  Array.from({ length: 64 }, (_, at) => pixels[(top + row * 8 + (at >> 3)) * 128 + column * 8 + (at & 7)]);

it.each([0, 10, 20, 30])(
  'makes the darkest rock three times as light as the lightest water, from level index %i',
  (first) => {
    // Each is a luminance plus WCAG's 0.05, scaled alike, so the ratio of two means is the tiles' contrast.
    const lightness = colours.map((colour) => contrast(colour, '#000000'));
    const [rock, water] = [[], []];
    for (const [index, level] of [...levels.slice(first, first + 10), ...HOME_MADE].entries()) {
      for (const tick of index < 10 ? [0] : TICKS) {
        const pixels = pictureOf(level, daylightOf(first), tick);
        for (const [column, row] of TILES) {
          const list = { '#': rock, '.': water, w: water }[level.rows[row][column]];
          list?.push(tileOf(pixels, [column, row], 32).reduce((sum, colour) => sum + lightness[colour], 0));
        }
      }
    }
    expect(Math.min(...rock) / Math.max(...water)).toBeGreaterThanOrEqual(3);
  },
);

it('paints rock on its own tiles, all but their corners, and on no others', () => {
  for (const level of [...levels, ...HOME_MADE]) {
    const { pixels } = paintReef(level);
    const wrong = TILES.filter(([column, row]) => {
      const painted = tileOf(pixels, [column, row], 0).filter((colour) => colour !== TRANSPARENT).length;
      return level.rows[row][column] === '#' ? painted < 60 : painted > 0;
    });
    expect(wrong).toEqual([]);
  }
});

it('keeps each thing within its tile, in every frame', () => {
  for (const tick of TICKS) {
    const [empty, ...others] = [...'.w%~fcks01234oOJ'].map((symbol) =>
      pictureOf(parseLevel(`line: 9\n\n@....\n.....\n...${symbol}.\n.....`), daylightOf(0), tick),
    );
    const isOutside = (at) => (at % 128) >> 3 !== 3 || (at >> 10) - 4 !== 2;
    for (const pixels of others)
      expect(pixels.findIndex((colour, at) => colour !== empty[at] && isOutside(at))).toBe(-1);
  }
});

it("gives the studio's colour-blind views nothing to warn of", () => {
  const kinds = ['protanopia', 'deuteranopia', 'tritanopia'];
  expect(kinds.flatMap((kind) => alikeThings(simulateBlindness(colours, kind)))).toEqual([]);
  const values = colours.map((hex) => parseInt(`${hex.slice(1)}ff`, 16));
  // The clouds and gulls are somewhere else for each level.
  const boards = levels.map((level, index) => pictureOf(level, daylightOf(index), index * 250));
  for (const [index, picture] of [hookPicture(), ...boards].entries()) {
    const art = readGameArt({ width: 128, height: 128, pixels: Uint32Array.from(picture, (colour) => values[colour]) });
    expect(
      kinds.flatMap((kind) => alikeColours(art, colours, kind)),
      `picture ${index}`,
    ).toEqual([]);
  }
});
