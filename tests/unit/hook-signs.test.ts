import { describe, expect, it } from 'vitest';
import { SURFACE } from '../../src/hook/draw/basics.js';
import { drawPiece } from '../../src/hook/draw/board.js';
import { World } from '../../src/hook/draw/world.js';
import { levels } from '../../src/hook/levels/index.js';
import { CATCH_UP_TICKS, Playback, SIGN_TICKS } from '../../src/hook/playback.js';
import { parseLevel, startState, stateAfter, stepsOf, Thing } from '../../src/hook/rules/index.js';
import { Colour, Screen } from '../../src/kit/index.js';

function pictureOf(level, view, reducedMotion = false) {
  const screen = new Screen();
  new World(level).draw(screen, view, reducedMotion, 0);
  return screen;
}

/** Plays each move to its end, and then waits. */
function watch(level, moves, ticks) {
  const view = new Playback(startState(level));
  for (const move of moves) {
    view.add(stepsOf(view.state, move));
    while (view.isMoving) view.update();
  }
  for (let tick = 0; tick < ticks; tick++) view.update();
  return view;
}

/** Whether a small drawing on deep water appears, pixel for pixel, with its top in a range of rows. */
function shows(screen, [top, bottom], width, height, draw) {
  const wanted = new Screen(width, height);
  wanted.clear(Colour.navy);
  draw(wanted);
  const isAt = (x, y) =>
    wanted.pixels.every((colour, at) => screen.getPixel(x + (at % width), y + at / width) === colour);
  for (let y = top; y <= bottom; y++) for (let x = 0; x < screen.width; x++) if (isAt(x, y)) return true;
  return false;
}

const THOUGHT_ROWS = [14, 20];
const thinksOf = (screen, thing) =>
  shows(screen, THOUGHT_ROWS, 8, 8, (sheet) => drawPiece(sheet, thing, 0, 0, 0, false));
const reads = (screen, row, text) =>
  shows(screen, [row, row], screen.textWidth(text), 5, (sheet) =>
    sheet.text(text, 0, 0, row < 12 ? Colour.white : Colour.yellow),
  );

describe("the first level's guide", () => {
  const [level] = levels;
  const after = (moves, id = level.id) => pictureOf({ ...level, id }, new Playback(stateAfter(level, moves)));

  it('has the angler think of a fish, and draws nothing in the water', () => {
    expect(thinksOf(after(''), Thing.Fish)).toBe(true);
    expect(thinksOf(after('', 'another'), Thing.Fish)).toBe(false);
    expect(after('').pixels.slice(SURFACE * 128)).toEqual(after('', 'another').pixels.slice(SURFACE * 128));
  });

  it('is gone once a fish is landed, and comes back with undo', () => {
    expect(thinksOf(after('DDLLLLO'), Thing.Fish)).toBe(false);
    expect(thinksOf(after('DDLLLLOZ'), Thing.Fish)).toBe(true);
  });
});

describe.each([false, true])('with reduced motion %s', (reducedMotion) => {
  it.each([
    ['@%f\n...', 'RRO', Thing.Fish, Thing.Debris],
    ['............@~c\n...............', 'RRO', Thing.Crab, Thing.Ink],
    ['......@J.\n.......|f', 'DRRO', Thing.Fish, Thing.Stinger],
  ])('a drop shows the creature and what stopped it, for two seconds: %j', (board, moves, creature, obstacle) => {
    const level = parseLevel(`line: 9\n\n${board}`);
    const picture = pictureOf(level, watch(level, moves, 120), reducedMotion);
    expect([thinksOf(picture, creature), thinksOf(picture, obstacle)]).toEqual([true, true]);
    expect(picture.pixels.slice(SURFACE * 128)).not.toEqual(
      pictureOf(level, new Playback(stateAfter(level, moves))).pixels.slice(SURFACE * 128),
    );
    expect(pictureOf(level, watch(level, moves, SIGN_TICKS)).pixels).toEqual(
      pictureOf(level, new Playback(stateAfter(level, moves))).pixels,
    );
  });

  it("a crab's cost is shown on the line's counter", () => {
    const level = parseLevel('line: 30\n\n@c');
    const at = (ticks) => pictureOf(level, watch(level, 'RO', ticks), reducedMotion);
    expect(reads(at(0), 5, reducedMotion ? '25' : '30')).toBe(true);
    expect(reads(at(30), 5, reducedMotion ? '25' : '28')).toBe(true);
    expect([reads(at(120), 5, '25'), reads(at(120), 16, '-5')]).toEqual([true, true]);
    expect(reads(at(SIGN_TICKS), 16, '-5')).toBe(false);
  });
});

it('charges no more for a crab than the line that there was', () => {
  expect(watch(parseLevel('line: 3\n\n@c'), 'RO', 0).toll.lost).toBe(3);
});

it('takes the signs away on an undo', () => {
  const level = parseLevel('line: 9\n\n@c%f');
  const view = watch(level, 'RORRRO', 0);
  expect(view.snag && view.toll).toBeTruthy();
  view.jumpTo(startState(level));
  expect(view.snag ?? view.toll).toBeUndefined();
});

it('catches up with thirty steps as soon as with a few', () => {
  const level = parseLevel(`line: 30\n\n@${'.'.repeat(15)}\n${'.'.repeat(16)}`);
  const view = new Playback(startState(level));
  let { state } = view;
  for (const move of `${'R'.repeat(15)}D${'L'.repeat(14)}`) {
    const steps = stepsOf(state, move);
    view.add(steps);
    state = steps[0].state;
  }
  for (let tick = 0; tick < CATCH_UP_TICKS; tick++) view.update();
  expect([view.isMoving, view.state.trail.length]).toEqual([false, 30]);
});
