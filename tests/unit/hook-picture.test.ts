import { expect, it } from 'vitest';
import { drawPiece } from '../../src/hook/draw/board.js';
import { drawEffects } from '../../src/hook/draw/effects.js';
import { daylightOf, drawSky } from '../../src/hook/draw/sky.js';
import { World } from '../../src/hook/draw/world.js';
import { Playback } from '../../src/hook/playback.js';
import { parseLevel, startState, Thing } from '../../src/hook/rules/index.js';
import { Screen } from '../../src/kit/index.js';

/** With `shapeOnly`, just which pixels are drawn. */
function expectAllDifferent(things, draw, shapeOnly = false) {
  const pictures = things.map((thing) => {
    const screen = new Screen();
    screen.pixels.fill(99);
    draw(screen, thing);
    return screen.pixels.map((colour) => (shapeOnly ? Number(colour === 99) : colour)).join();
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
