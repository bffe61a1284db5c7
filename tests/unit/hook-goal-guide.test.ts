import { expect, it } from 'vitest';
import { World } from '../../src/hook/draw/world.js';
import coralCove from '../../src/hook/levels/coral-cove.txt?raw';
import { Playback } from '../../src/hook/playback.js';
import { parseLevel, stateAfter } from '../../src/hook/rules/index.js';
import { Colour, Screen } from '../../src/kit/index.js';

const level = parseLevel(coralCove);

/** The pixels in which the first level differs from the same board under another id. */
function tie(moves, tick = 0) {
  const [first, other] = [level, { ...level, id: 'another' }].map((each) => {
    const screen = new Screen();
    new World(each).draw(screen, new Playback(stateAfter(each, moves)), false, tick);
    return screen.pixels;
  });
  return [...first.keys()]
    .filter((index) => first[index] !== other[index])
    .map((index) => ({ x: index % 128, y: index >> 7, colour: first[index] }));
}

const dashes = (moves, tick) => tie(moves, tick).filter(({ colour }) => colour === Colour.yellow);

/** Whether there are dashes close by on all four sides of a box. */
function surrounds(dots, left, top, width, height) {
  const some = (x0, y0, w, h) => dots.some(({ x, y }) => x >= x0 && x < x0 + w && y >= y0 && y < y0 + h);
  return (
    some(left - 4, top, 4, height) &&
    some(left + width, top, 4, height) &&
    some(left, top - 4, width, 4) &&
    some(left, top + height, width, 4)
  );
}

it('outlines a fish and its counter, and joins them', () => {
  const dots = dashes('');
  expect(surrounds(dots, 32, 48, 8, 8)).toBe(true);
  expect(surrounds(dots, 4, 3, 14, 8)).toBe(true);
  const rows = new Set(dots.map(({ y }) => y));
  for (let y = 12; y < 48; y++) expect(rows.has(y) || rows.has(y + 1) || rows.has(y + 2)).toBe(true);
});

it('marches', () => {
  const underWater = (tick) => dashes('', tick).filter(({ y }) => y > 40);
  expect(underWater(6)).not.toEqual(underWater(0));
});

it('moves to whichever fish is hooked', () => {
  const dots = dashes('RRRRDDD');
  expect(surrounds(dots, 96, 56, 8, 8)).toBe(true);
  expect(surrounds(dots, 32, 48, 8, 8)).toBe(false);
});

it('is gone once any fish is landed, and comes back with undo', () => {
  expect(tie('DDLLLLO')).toEqual([]);
  expect(tie('RRRRDDDO')).toEqual([]);
  expect(tie('DDLLLLOZ')).not.toEqual([]);
});
