import { describe, expect, it, vi } from 'vitest';
import { levels } from '../../src/hook/levels/index.js';
import { SAVE_FORMAT } from '../../src/hook/save.js';
import { moveResidents, residentsOf } from '../../src/hook/screens/aquarium/creatures.js';
import { decorFor } from '../../src/hook/screens/aquarium/decor.js';
import { Food } from '../../src/hook/screens/aquarium/food.js';
import { createAquariumScreen } from '../../src/hook/screens/aquarium/index.js';
import { stockOf } from '../../src/hook/progress.js';
import { TANK } from '../../src/hook/screens/aquarium/tank.js';
import { drawHighSky, SKY_HEIGHT } from '../../src/hook/draw/high-sky.js';
import { createLevelsScreen } from '../../src/hook/screens/levels/index.js';
import { createTranslator } from '../../src/hook/strings/index.js';
import { Events, memoryHost, memoryStorage, SaveFile, Screen, Switcher } from '../../src/kit/index.js';

const firstIds = (count) => levels.slice(0, count).map(({ id }) => id);
const NOTHING = { solved: 0, fish: 0, crab: 0, squid: 0, skeleton: 0, sponge: 0 };

function open(create, saved = {}, state = {}) {
  const [said, cues] = [[], []];
  const translator = createTranslator();
  const game = {
    host: memoryHost({ announce: (text) => said.push(text) }),
    save: new SaveFile(memoryStorage(), SAVE_FORMAT),
    events: new Events(),
    tick: 0,
    level: 0,
    text: (key, values) => translator.text(key, values),
    goTo: vi.fn(),
    play: vi.fn(),
    ...state,
  };
  game.save.change((save) => ({ ...save, ...saved }));
  game.events.on('cue', (cue) => cues.push(cue));
  const screens = new Switcher({ only: create(game) });
  screens.show('only');
  const update = (presses = [], pointer = undefined) => {
    game.tick++;
    screens.update({ presses, pointer, repeated: () => false });
    if (game.tick % 25 === 1) screens.draw(new Screen());
  };
  const tap = (x, y) => {
    update([], { x, y, pressed: true, held: true });
    update([], { x, y, released: true });
  };
  return { game, screens, said, cues, update, tap };
}

describe('level select', () => {
  it('opens on the last level chosen, says the marks, and plays the focused one', () => {
    const saved = { solved: firstIds(7), best: { upstairs: 6 }, playing: { level: levels[7].id, moves: 'D' } };
    const { game, said, update } = open(createLevelsScreen, saved, { level: 6 });
    update(['right', 'down', 'a']);
    expect(said).toEqual([
      'Levels: 7 of 40 solved. Level 7. Upstairs. Solved. Stars: 2 of 3.',
      'Level 8. Three pots. In progress.',
      'Level 13. Sponge cave.',
    ]);
    expect(game.play.mock.calls).toEqual([[{ index: 12 }]]);
  });

  it.each([
    [[...firstIds(29), 'unknown', levels[0].id], false],
    [firstIds(30), true],
    [[levels[39].id], true],
  ])('opens the last level after 30 others, or once it is solved (%#)', (solved, isOpen) => {
    const { game, screens, tap } = open(createLevelsScreen, { solved }, { level: 39 });
    expect(screens.enabled('a')).toBe(isOpen);
    tap(64, 100);
    expect(game.play).toHaveBeenCalledTimes(Number(isOpen));
  });

  it('previews on one tap, plays on a second, and goes back from the corner', () => {
    const { game, tap } = open(createLevelsScreen);
    tap(42, 40);
    expect(game.play).not.toHaveBeenCalled();
    tap(42, 40);
    expect(game.play).toHaveBeenCalledWith({ index: 6 });
    tap(8, 8);
    expect(game.goTo).toHaveBeenCalledWith('title');
  });
});

describe('the aquarium', () => {
  it('holds the catch of each solved level, or else its goal', () => {
    const catches = { [levels[1].id]: { sponge: 2 }, [levels[2].id]: { crab: 9 } };
    expect(stockOf({ solved: firstIds(2), catches })).toEqual({ ...NOTHING, ...levels[0].goal, sponge: 2, solved: 2 });
  });

  it('gains ornaments with progress', () => {
    const counts = [0, 10, 25, 40].map((solved) => decorFor(solved).length);
    counts.slice(1).forEach((count, index) => expect(count).toBeGreaterThan(counts[index]));
  });

  it('keeps a crowd inside the glass, fed or not', () => {
    const residents = residentsOf({ ...NOTHING, fish: 999, crab: 25, squid: 40, skeleton: 9, sponge: 9 }, 0);
    const food = new Food();
    const isOut = ({ x, y }) => x >> 8 < TANK.left || x >> 8 > TANK.right || y >> 8 < TANK.top || y >> 8 > TANK.bottom;
    const strays = [];
    for (let tick = 0; tick < 3000; tick++) {
      if (tick % 500 === 0) food.drop(tick % 1000 ? 0 : 127, tick % 1500 ? 127 : 0);
      food.update();
      moveResidents(residents, food, tick, false);
      strays.push(...residents.filter(isOut));
    }
    expect(strays).toHaveLength(0);
  });

  it.each(['fish', 'crab', 'squid'])('has a %s come to food and eat it', (kind) => {
    const residents = residentsOf({ ...NOTHING, [kind]: 1 }, 0).filter((resident) => resident.kind === kind);
    const food = new Food();
    food.drop(64, 40);
    let eaten = false;
    for (let tick = 0; tick < 590; tick++) {
      food.update();
      moveResidents(residents, food, tick, false);
      eaten ||= food.flakes.some(({ loved }) => loved > 0);
    }
    expect(eaten).toBe(true);
  });

  it('plays the ending to its thanks, and then lets the player leave', () => {
    const { game, said, cues, update } = open(createAquariumScreen, { solved: firstIds(40) }, { ending: true });
    for (let tick = 0; tick < 1000; tick++) update();
    expect(cues).toEqual(['ending']);
    expect(said[2]).toBe('Thank you for playing!');
    update(['b']);
    expect(game.goTo).toHaveBeenCalledWith('title');
  });

  it.each(['a', 'b'])('skips the ending with %s', (button) => {
    const { game, said, update, tap } = open(createAquariumScreen, {}, { ending: true });
    update([button]);
    for (let tick = 0; tick < 300; tick++) update();
    expect(said.at(-1)).toMatch(/^Aquarium\. Fish: 0/);
    expect(game.goTo).not.toHaveBeenCalled();
    tap(8, 8);
    expect(game.goTo).toHaveBeenCalledWith('title');
  });
});

it('fills the screen with sky at the start of the descent, and leaves nothing at its end', () => {
  const untouched = (cameraY) => {
    const screen = new Screen();
    drawHighSky(screen, cameraY, 0);
    return screen.pixels.filter((colour) => colour === 0).length;
  };
  expect([untouched(-SKY_HEIGHT), untouched(0)]).toEqual([0, 128 * 128]);
});
