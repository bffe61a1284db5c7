import { describe, expect, it } from 'vitest';
import { parseLevel, solve } from '../../src/hook/index.js';
import coralCove from '../../src/hook/levels/coral-cove.txt?raw';
import crabDoor from '../../src/hook/levels/crab-door.txt?raw';
import stingers from '../../src/hook/levels/stingers.txt?raw';
import twoSquid from '../../src/hook/levels/two-squid.txt?raw';
import { creatureOf, isSolved, rowOf, Thing } from '../../src/hook/rules/index.js';
import { FAR, hookDistances, neighboursOf } from '../../src/hook/solver/basics.js';
import { mapLevel } from '../support/map-level.js';

const tilesOf = ({ board }, thing) => [...board.keys()].filter((tile) => board[tile] === thing);
const count = (state, thing) => tilesOf(state, thing).length;
const creatures = ({ board }) => [...board.keys()].filter((tile) => creatureOf(board[tile]));

/** The line needed to hook a creature, by a way that avoids the `walls`. */
function reach({ board, hook }, tile, ...walls) {
  const walled = board.map((thing) => (walls.includes(thing) ? Thing.Coral : thing));
  const distances = hookDistances(walled, hook);
  return Math.min(FAR, ...neighboursOf(tile).map((next) => distances[next] + 1));
}

/** Like `every`, but an empty list proves nothing and fails. */
function expectAll(items, check) {
  expect(items.length).toBeGreaterThan(0);
  expect(items.filter((item) => !check(item))).toEqual([]);
}

describe('level 1, movement and winning', () => {
  const level = parseLevel(coralCove);
  const { start, positions, casts, winnable } = mapLevel(level);

  it('holds only a few fish among coral, and wants them all', () => {
    expect(level.rows.join('')).toMatch(/^[@.w#f]+$/);
    expect(level.goal).toEqual({ fish: 4 });
    expect(count(start, Thing.Fish)).toBe(4);
  });

  it('lands a fish with every cast', () => expectAll(casts, ({ landed }) => landed));

  it('can never become unsolvable', () => expectAll(positions, (state) => winnable.has(state)));
});

describe('level 2, crabs and debris', () => {
  const { start, positions, casts, winnable } = mapLevel(parseLevel(crabDoor));
  const debris = tilesOf(start, Thing.Debris);
  const [fish] = tilesOf(start, Thing.Fish);
  const whileShut = casts.filter(({ before }) => count(before, Thing.Debris) === 2);

  it('has no way on but through debris', () => {
    expectAll(creatures(start), (tile) => reach(start, tile, Thing.Debris) === FAR);
  });

  it('has a fish right behind two blocks, nearer than the crab', () => {
    expect(debris).toHaveLength(2);
    expect(neighboursOf(debris[0])).toEqual(expect.arrayContaining([debris[1], fish]));
    expect(reach(start, fish)).toBeLessThan(reach(start, tilesOf(start, Thing.Crab)[0]));
  });

  it('drops the fish at either block', () => {
    const pulls = whileShut.filter(({ creature }) => creature === 'fish');
    expectAll(pulls, ({ landed }) => !landed);
    const rests = new Set(pulls.flatMap(({ after }) => tilesOf(after, Thing.Fish)));
    expect(rests).toEqual(new Set(debris.map((tile) => tile - 1)));
  });

  it('is opened only by the crab, and the line is then 5 shorter', () => {
    const openings = whileShut.filter(({ after }) => count(after, Thing.Debris) < 2);
    expectAll(openings, ({ creature, after }) => creature === 'crab' && after.line === start.line - 5);
    expectAll(positions.filter(isSolved), (state) => count(state, Thing.Debris) < 2);
  });

  it('can never become unsolvable', () => expectAll(positions, (state) => winnable.has(state)));
});

describe('level 3, squid and ink', () => {
  const level = parseLevel(twoSquid);
  const { start, opening, winnable } = mapLevel(level);
  const [near, far] = creatures(start).sort((one, other) => reach(start, one) - reach(start, other));
  const nearFirst = opening.filter(({ tile }) => tile === near);

  it('has two squid in a row, and wants both', () => {
    expect(creatures(start).map((tile) => creatureOf(start.board[tile]))).toEqual(['squid', 'squid']);
    expect(rowOf(near)).toBe(rowOf(far));
    expect(level.goal).toEqual({ squid: 2 });
  });

  it('has its way inked by the near one, on any route', () => {
    expectAll(nearFirst, ({ landed, after }) => landed && reach(after, far, Thing.Ink) === FAR);
  });

  it('is unsolvable once the near one is taken first', () => expectAll(nearFirst, ({ after }) => !winnable.has(after)));

  it('is won by taking the far one first', () => {
    expect(opening.some(({ tile, after }) => tile === far && winnable.has(after))).toBe(true);
  });
});

describe('level 4, jellyfish', () => {
  const level = parseLevel(stingers);
  const { start, opening, casts } = mapLevel(level);
  const stung = new Set(opening.map(({ after }) => after));
  const second = casts.filter(({ before }) => stung.has(before));

  it('kills the first fish, whichever it is and however it is pulled', () => {
    expectAll(opening, ({ creature, landed, after }) => {
      return creature === 'fish' && !landed && count(after, Thing.Skeleton) === 1;
    });
  });

  it('is then blocked by the skeleton', () => {
    expectAll([...stung], (state) => tilesOf(state, Thing.Fish).every((tile) => reach(state, tile) === FAR));
    expectAll(second, ({ creature }) => creature === 'skeleton');
  });

  it('opens when the skeleton is reeled through the stingers and cuts them', () => {
    expectAll(second, ({ after }) => count(after, Thing.Stinger) < count(start, Thing.Stinger));
    expectAll(second, ({ after }) =>
      tilesOf(after, Thing.Fish).every((tile) => reach(after, tile, Thing.Stinger) < FAR),
    );
  });

  it('wants fewer fish than there are, and can be won', () => {
    expect(level.goal).toEqual({ fish: count(start, Thing.Fish) - 1 });
    expect(solve(level)).toMatchObject({ status: 'solved', casts: 4 });
  });
});
