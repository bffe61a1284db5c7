import fc from 'fast-check';
import { expect, test } from 'vitest';
import { levels, solve } from '../../src/hook/index.js';
import { applyMove, can, hookedCreature, parseLevel, stateAfter } from '../../src/hook/rules/index.js';
import { arrowsTo } from '../../src/hook/screens/play/way.js';
import { startHook } from '../support/hook-player.js';

const middleOf = (tile) => ({ x: (tile % 16) * 8 + 4, y: 36 + Math.floor(tile / 16) * 8 });
const HOME = 8;
const tileAt = (across, down) => HOME + across + 16 * down;

/** One touch through some points, with an update at each. */
function touch(game, ...points) {
  points.forEach((point, index) => game.update([], { ...point, held: true, pressed: index === 0 }));
  game.update([], { ...points.at(-1), released: true });
  return game.save().playing?.moves;
}
const touchTiles = (game, ...tiles) => touch(game, ...tiles.map(middleOf));

/** The fewest arrows that reach a tile by paying out line alone, by the rules themselves. */
function fewestArrows(from, target) {
  const seen = new Set([from.hook, ...from.trail]);
  const queue = [[from, 0]];
  for (const [state, count] of queue) {
    if (state.hook === target) return count;
    for (const arrow of 'UDLR') {
      const next = applyMove(state, arrow).state;
      if (!seen.has(next.hook)) queue.push([next, count + 1]);
      seen.add(next.hook);
    }
  }
  return undefined;
}

test('a way is legal, ends on its tile, is a shortest one, and exists whenever the rules allow one', () => {
  const arrows = fc.string({ unit: fc.constantFrom(...'UDDLR'), maxLength: 25, size: 'max' });
  fc.assert(
    fc.property(fc.constantFrom(...levels), arrows, fc.noBias(fc.nat(191)), (level, laid, target) => {
      const from = stateAfter(level, laid);
      const way = arrowsTo(from, target);
      const end = [...way].reduce((state, arrow) => {
        expect(can(state, arrow)).toBe(true);
        return applyMove(state, arrow).state;
      }, from);
      const onward = fewestArrows(from, target);
      const fromHome = !hookedCreature(from) && fewestArrows(stateAfter(level, ''), target) !== undefined;
      expect(end.hook).toBe(onward !== undefined || fromHome ? target : from.hook);
      if (onward !== undefined) expect(way).toHaveLength(onward);
    }),
    { numRuns: 400 },
  );
});

test.each([
  ['@~.\n...\n..f', 34, 'DDRR'],
  ['@..\n%..\n..f', 34, 'RRDD'],
  ['@f.\n...', 2, 'DRRU'],
  ['@J.', 2, ''],
])('on %j the way to tile %i is "%s"', (board, target, way) => {
  expect(arrowsTo(stateAfter(parseLevel(board), ''), target)).toBe(way);
});

test('a tap on a far tile is one undo, also after a reload', () => {
  const game = startHook({ level: 1 });
  game.press('D');
  expect(touchTiles(game, tileAt(-4, 2))).toMatch(/^D[DL][dl]{4}$/);
  const reloaded = startHook({}, { stored: game.stored });
  expect(reloaded.said.at(-1)).toContain('On the hook: fish');
  reloaded.press('Z');
  expect(reloaded.save().playing.moves).toBe('D');
});

test('a drag lays the line tile by tile, however quick, and takes it in on the way back', () => {
  const game = startHook({ level: 1 });
  expect(touchTiles(game, HOME, tileAt(0, 2), tileAt(-3, 2), tileAt(-1, 2))).toBe('DDLLLRR');
  expect(touchTiles(game, tileAt(-1, 2), tileAt(0, 2), HOME)).toBe('DDLLLRRRUU');
});

test('a finger that shakes along the edge of a row lays a straight line, and lifting it does not reel', () => {
  const game = startHook({ level: 1 });
  game.press('D');
  const { x, y } = middleOf(tileAt(0, 1));
  const points = Array.from({ length: 13 }, (_, step) => ({ x: x + 2 * step, y: y + (step % 2 ? 5 : 2) }));
  expect(touch(game, ...points)).toBe('DRRR');
});

test('the last level is won by one drag and one or two taps a cast', () => {
  const game = startHook({ level: 40 });
  let played = '';
  for (const part of solve(levels[39]).moves.match(/[UDLR]+|O/g)) {
    const hookAfter = (moves) => stateAfter(levels[39], played + moves).hook;
    const stops = part === 'O' ? [''] : Array.from({ length: part.length + 1 }, (_, count) => part.slice(0, count));
    touchTiles(game, ...stops.map(hookAfter));
    played += part;
  }
  expect(game.save().best).toEqual({ 'last-cast': 9 });
});
