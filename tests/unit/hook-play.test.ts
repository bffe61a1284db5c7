import fc from 'fast-check';
import { expect, it } from 'vitest';
import { levels } from '../../src/hook/levels/index.js';
import { CATCH_UP_TICKS, REEL_TICKS } from '../../src/hook/playback.js';
import { solve } from '../../src/hook/solver/solve.js';
import { Colour } from '../../src/kit/index.js';
import { openPlayScreen } from '../support/play-screen.js';

const WIN = 'DDLLLLORRRRDDDOLLLLLDDDDDDDDLORRRRRDDDDDDDDDLO';
/** Loses the level `the-wreck`. */
const LOSING = 'DDLDDDLDDDLO';
const SETTLE = 130;
const after = (presses, ticks = SETTLE) => openPlayScreen().press(presses).wait(ticks);
const looksTheSame = (one, other) => one.picture().equals(other.picture());

it.each([
  ['', 'DLRP'],
  ['D', 'UDLROZP'],
  ['DDLLLL', 'OZP'],
  ['P', 'DOZP'],
  ['PD', 'UDZP'],
  ['DPD', 'UDOZP'],
  ['DPDOPD', 'UDZP'],
  [WIN, 'ZP'],
  [`${WIN}PDD`, 'UDZP'],
])('after "%s" lights only %s', (presses, lit) => {
  expect(after(presses, 0).lit()).toBe(lit);
});

it('saves a win at once, and keeps it through an undo', () => {
  const player = after(WIN, 0);
  const won = { solved: ['coral-cove'], catches: { 'coral-cove': { fish: 4 } } };
  expect(player.game.save.data).toMatchObject(won);
  expect(player.moves()).toBeUndefined();
  player.wait(SETTLE).press('Z');
  expect(player.game.save.data).toMatchObject({ ...won, playing: { moves: WIN.slice(0, -1) } });
  expect(looksTheSame(player, after(WIN.slice(0, -1)))).toBe(true);
});

it('counts only what was landed since the last restart', () => {
  expect(after(`DDLLLLOPDO${WIN}`).game.save.data.catches).toEqual({ 'coral-cove': { fish: 4 } });
});

it('leads from a win to the next level or to level select, and from the last to the ending', () => {
  const next = after(WIN).press('O').wait(SETTLE);
  expect(looksTheSame(next, openPlayScreen({ level: 1 }))).toBe(true);
  expect(after(WIN).press('DO').trips).toEqual(['levels']);
  const level = levels.length - 1;
  expect(openPlayScreen({ level }).press(solve(levels[level]).moves).wait(SETTLE).press('O').trips).toEqual(['ending']);
});

it('resumes from the save with its undo history, restarts included', () => {
  const { storage } = after('DDLLLLOPDORR');
  const player = openPlayScreen({ storage });
  expect(player.moves()).toBe('DDLLLLOXRR');
  expect(looksTheSame(player, after('RR'))).toBe(true);
  expect(looksTheSame(player.press('ZZZ'), after('DDLLLLO'))).toBe(true);
  expect(openPlayScreen({ storage, level: 1 }).lit()).not.toContain('Z');
});

it('shows every event of a burst of presses, in order and soon', () => {
  const slow = openPlayScreen();
  for (const letter of WIN) slow.press(letter).wait(REEL_TICKS);
  expect(slow.shown.at(-1).type).toBe('solved');
  expect(after(WIN, CATCH_UP_TICKS).shown).toEqual(slow.shown);
});

it('animates a reel, and undoes it at once half-way', () => {
  const reeling = after('DDLLLL').press('O').wait(10);
  expect(reeling.shown.at(-1).type).toBe('pulled');
  expect(looksTheSame(reeling.press('Z'), after('DDLLLL'))).toBe(true);
});

it('repeats a held arrow and a held undo, but not a held reel', () => {
  const player = after('DOD').repeat('D').repeat('O');
  expect(player.moves()).toBe('DODD');
  expect(player.press('Z').repeat('Z').repeat('Z').moves()).toBe('D');
});

it.each(['O', 'Z', 'P'])('resumes with %s, and that hold goes no further', (letter) => {
  const player = after('DDP').press(letter).repeat(letter).wait(SETTLE);
  expect(looksTheSame(player, after('DD'))).toBe(true);
});

it('is played by taps and swipes', () => {
  const player = openPlayScreen();
  player.touch(68, 44).touch(60, 44).touch(4, 124);
  expect(player.moves()).toBe('DL');
  player.touch(20, 90, 24, 120).touch(90, 90, 50, 80);
  expect(player.moves()).toBe('DLDL');
  expect(player.touch(52, 52).moves()).toBe('DLDLO');
  expect(player.press('R').touch(100, 26).touch(48, 26).moves()).toBe('DLDLORO');
  expect(player.touch(115, 6).touch(64, 104).trips).toEqual(['levels']);
});

it('tells the goal, the surroundings and what happens', () => {
  const player = openPlayScreen();
  expect(player.said).toEqual([
    'Level 1. To catch: fish 4. Column 9, row 1. Up: edge. Down: water. Left: water. Right: water. Line: 30.',
  ]);
  expect(player.press('DDLLL').said.at(-1)).toContain('Left: fish. Right: water with line. Line: 25.');
  expect(player.press('L').said.at(-1)).toContain('On the hook: fish.');
  expect(player.press('O').said.at(-1)).toContain('Landed: fish. To catch: fish 3.');
});

it('draws a hint until the player leaves it', () => {
  const player = after('DPDDO');
  expect(player.said.at(-1)).toMatch(/^Hint: .*reel\.$/);
  expect(looksTheSame(player, after('D'))).toBe(false);
  expect(looksTheSame(player.press('U').wait(SETTLE), after('DU'))).toBe(true);
});

it('keeps a hint while it is followed, as if it were asked for again, until the reel', () => {
  const player = after('PDDO');
  let moves = '';
  for (const [, name, count = 1] of player.said.at(-1).matchAll(/(up|down|left|right)(?: (\d+))?/g)) {
    for (const move of name[0].toUpperCase().repeat(count)) {
      moves += move;
      expect(looksTheSame(player.press(move).wait(SETTLE), after(`${moves}PDDO`)), moves).toBe(true);
    }
  }
  expect(moves.length).toBeGreaterThan(2);
  expect(looksTheSame(player.press('O').wait(SETTLE), after(`${moves}O`))).toBe(true);
});

it.each([
  [28, ['levels'], 38],
  [29, [], 39],
])('after level 39 and %i others, the last level opens only if it is earned', (count, trips, level) => {
  const player = openPlayScreen({ level: 38 });
  player.game.save.change((save) => ({ ...save, solved: levels.slice(0, count).map(({ id }) => id) }));
  player.press(solve(levels[38]).moves).wait(SETTLE).press('O');
  expect([player.trips, player.game.level]).toEqual([trips, level]);
});

it('says how far to undo from a lost position, and that is far enough', () => {
  const level = levels.findIndex(({ id }) => id === 'the-wreck');
  const player = openPlayScreen({ level }).press(LOSING).press('PDDO').wait(SETTLE);
  const undos = Number(/^Dead end! Undo (\d+) times$/.exec(player.said.at(-1))[1]);
  expect(solve(levels[level], { after: LOSING + 'Z'.repeat(undos) }).status).toBe('solved');
  expect(solve(levels[level], { after: LOSING + 'Z'.repeat(undos - 1) }).status).toBe('unsolvable');

  // The sign counts down, as if the hint were asked for again, and then goes.
  const fresh = (presses) =>
    openPlayScreen({ level })
      .press(LOSING + presses)
      .wait(SETTLE);
  expect(looksTheSame(player.press('Z'.repeat(undos - 1)), fresh(`${'Z'.repeat(undos - 1)}PDDO`))).toBe(true);
  expect(looksTheSame(player.press('Z'), fresh('Z'.repeat(undos)))).toBe(true);
});

it('holds the scenery still when motion is reduced', () => {
  const [calm, lively] = [true, false].map((reducedMotion) =>
    openPlayScreen({ reducedMotion }).press(WIN).wait(SETTLE),
  );
  expect(calm.picture(500).equals(calm.picture(537))).toBe(true);
  expect(lively.picture(500).equals(lively.picture(537))).toBe(false);
});

it('fills the screen, with no black at its top, whatever is pressed', () => {
  const presses = fc.string({ unit: fc.constantFrom(...'UDDLRROZP'), minLength: 30, maxLength: 60 });
  const property = fc.property(fc.nat(levels.length - 1), presses, (level, letters) => {
    const player = openPlayScreen({ level });
    for (const letter of letters) {
      if (player.press(letter).wait(2).trips.length > 0) return;
      expect(player.picture().findIndex((colour, at) => colour > 15 || (colour === Colour.black && at < 128))).toBe(-1);
    }
  });
  fc.assert(property, { numRuns: 12 });
});
