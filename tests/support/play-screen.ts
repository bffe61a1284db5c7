import { createPlayScreen } from '../../src/hook/screens/play/index.js';
import { SAVE_FORMAT } from '../../src/hook/save.js';
import { createTranslator } from '../../src/hook/strings/index.js';
import { Events, memoryHost, memoryStorage, SaveFile, Screen, Switcher } from '../../src/kit/index.js';

const BUTTONS = { U: 'up', D: 'down', L: 'left', R: 'right', O: 'a', Z: 'b', P: 'menu' };

/** Hook's play screen by itself, with a record of what it says, shows and asks for. */
export function openPlayScreen({ level = 0, storage = memoryStorage(), language = 'en', reducedMotion = false } = {}) {
  const [said, shown, trips] = [[], [], []];
  const translator = createTranslator();
  translator.choose([language]);
  const leaveFor = (place) => {
    trips.push(place);
    switcher.leave();
  };
  const game = {
    host: memoryHost({ announce: (text) => said.push(text) }),
    save: new SaveFile(storage, SAVE_FORMAT),
    events: new Events(),
    tick: 0,
    level,
    choice: { index: level },
    reducedMotion,
    text: (key, values) => translator.text(key, values),
    goTo: leaveFor,
    finish: () => leaveFor('ending'),
    play(choice) {
      game.choice = choice;
      game.level = choice.index;
      switcher.show('play');
    },
  };
  game.events.on('shown', (event) => shown.push(event));
  const switcher = new Switcher({ play: createPlayScreen(game) });
  switcher.show('play');

  function update({ presses = [], repeating = '', pointer = undefined } = {}) {
    game.tick++;
    const repeated = (button) => button === BUTTONS[repeating];
    switcher.update({ presses, pointer, repeated, held: repeated, pressed: (button) => presses.includes(button) });
  }
  const player = {
    game,
    said,
    shown,
    trips,
    storage,
    /** All in one update. */
    press(letters) {
      update({ presses: [...letters].map((letter) => BUTTONS[letter]) });
      return player;
    },
    repeat(letter) {
      update({ repeating: letter });
      return player;
    },
    wait(ticks) {
      for (let tick = 0; tick < ticks; tick++) update();
      return player;
    },
    touch(x, y, endX = x, endY = y) {
      update({ pointer: { x, y, pressed: true, held: true } });
      update({ pointer: { x: endX, y: endY, held: true } });
      update({ pointer: { x: endX, y: endY, released: true } });
      return player;
    },
    moves: () => game.save.data.playing?.moves,
    lit: () =>
      Object.keys(BUTTONS)
        .filter((letter) => switcher.enabled(BUTTONS[letter]))
        .join(''),
    /** At tick 0 unless told, so that pictures can be compared. */
    picture(tick = 0) {
      const screen = new Screen();
      const now = game.tick;
      screen.pixels.fill(99);
      game.tick = tick;
      switcher.draw(screen);
      game.tick = now;
      return Buffer.from(screen.pixels);
    },
  };
  return player;
}
