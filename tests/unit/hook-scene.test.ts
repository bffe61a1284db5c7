import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createGame } from '../../src/hook/game.js';
import { hook, levels, parseLevel, play } from '../../src/hook/index.js';
import { Colour, Screen } from '../../src/kit/index.js';

const BUTTONS = { U: 'up', D: 'down', L: 'left', R: 'right', O: 'a', Z: 'b', P: 'menu' };
const WIN = 'DDLLLLO RRRRDDDO LLLLLDDDDDDDDLO RRRRRDDDDDDDDDLO';
const SETTLE = 480;

function input(pressed, repeating = pressed) {
  const isDown = (button) => button === repeating;
  return { pressed: (button) => button === pressed, held: isDown, repeated: isDown };
}

/** One press a tick, then some ticks of rest. A space is a tick with no press. */
function run(scene, presses, rest = 0) {
  for (const letter of presses + ' '.repeat(rest)) scene.update(input(BUTTONS[letter]));
  return scene;
}

function shown(scene) {
  const screen = new Screen();
  screen.pixels.fill(99);
  scene.draw(screen);
  return Buffer.from(screen.pixels);
}

const looksTheSame = (one, other) => shown(one).equals(shown(other));
const lit = (scene) =>
  Object.keys(BUTTONS)
    .filter((letter) => scene.enabled(BUTTONS[letter]))
    .join('');

it('greys out what would do nothing', () => {
  expect(lit(hook())).toBe('DLRP');
  expect(lit(run(hook(), 'D'))).toBe('UDLROZP');
  expect(lit(run(hook(), 'DDLLLL'))).toBe('OZP');
  expect(lit(run(hook(), 'P'))).toBe('OZP');
  expect(lit(run(hook(), 'DP'))).toBe('ROZP');
  expect(lit(run(hook(), 'DPR'))).toBe('LOZP');
});

it('is won at a press a tick, and offers a replay once the last catch is in', () => {
  expect(play(levels[0], WIN).solved).toBe(true);
  const scene = run(hook(), WIN);
  expect(lit(scene)).toBe('ZP');
  expect(lit(run(scene, '', SETTLE))).toBe('OZP');
  run(scene, 'O');
  expect(looksTheSame(scene, run(hook(), '', WIN.length + SETTLE + 1))).toBe(true);
});

it('undoes a win', () => {
  const undone = run(run(hook(), WIN, SETTLE), 'Z');
  expect(looksTheSame(undone, run(hook(), WIN.slice(0, -1), SETTLE + 2))).toBe(true);
});

it('animates a reel, and undoes it at once half-way', () => {
  const reeling = run(run(hook(), 'DDLLLL', 60), 'O', 10);
  expect(looksTheSame(reeling, run(hook(), 'DDLLLLO', 70))).toBe(false);
  expect(looksTheSame(run(reeling, 'Z'), run(hook(), 'DDLLLL', 72))).toBe(true);
});

it('restarts from the pause screen, and can undo that', () => {
  const scene = run(hook(), 'DDLLLLOPRO');
  expect(looksTheSame(scene, run(hook(), '', 8))).toBe(true);
  expect(looksTheSame(run(scene, 'Z', 99), run(hook(), 'DDLLLLO', 101))).toBe(true);
});

it.each(['O', 'Z', 'P'])('stands still while paused, and resumes with %s', (letter) => {
  const scene = run(run(hook(), 'DDP', 50), `D${letter}`);
  scene.update(input(undefined, BUTTONS[letter]));
  expect(looksTheSame(scene, run(hook(), 'DD', 2))).toBe(true);
});

it('repeats a held arrow and a held undo', () => {
  const scene = run(hook(), 'D');
  scene.update(input(undefined, 'down'));
  expect(looksTheSame(scene, run(hook(), 'DD'))).toBe(true);
  run(scene, 'Z').update(input(undefined, 'b'));
  expect(lit(scene)).toBe('DLRP');
});

it('draws every kind of tile differently', () => {
  const tiles = [...'.w#J%~fcks01234oO'].map((tile) => `@.${tile}\n...`);
  const boards = [...tiles, '@.J\n..|'];
  const pictures = boards.map((board) => shown(createGame(parseLevel(`line: 9\n\n${board}`))).toString('hex'));
  expect(new Set(pictures).size).toBe(boards.length);
});

it('fills the screen, with no black at its edge, whatever is pressed', () => {
  const crowded = parseLevel('goal: fish 1\n\n~@.%.c.J.......O\nc.s.o..|.f.....~\nO..k...|.......f');
  const presses = fc.string({ unit: fc.constantFrom(...'UDDLRROZP  '), minLength: 30, maxLength: 80 });
  const isEdge = (index) => [index % 128, index >> 7].some((place) => place === 0 || place === 127);
  const property = fc.property(fc.constantFrom(levels[0], crowded), presses, (level, letters) => {
    const scene = createGame(level);
    for (const letter of letters) {
      const pixels = shown(run(scene, letter, 2));
      expect(pixels.findIndex((colour, index) => colour > 15 || (colour === Colour.black && isEdge(index)))).toBe(-1);
    }
  });
  fc.assert(property, { numRuns: 12 });
});
