import { hook } from '../../src/hook/index.js';
import { memoryHost, memoryStorage, Screen } from '../../src/kit/index.js';

export const BUTTON_OF = { U: 'up', D: 'down', L: 'left', R: 'right', O: 'a', Z: 'b', M: 'menu' };
export const SAVE_KEY = 'pocketcase:hook';

/** Plays the real scene with no case. Two players given one `stored` map are two tabs. */
export function startHook(options = {}, { stored = new Map(), ...overrides } = {}) {
  const [said, labels] = [[], {}];
  const host = memoryHost({
    storage: memoryStorage(stored),
    announce: (text) => said.push(text),
    label: (names) => Object.assign(labels, names),
    ...overrides,
  });
  const scene = hook(options);
  const screen = new Screen();
  scene.start(host);

  const update = (presses = [], pointer = undefined) => {
    const pressed = (button) => presses.includes(button);
    scene.update({ presses, pressed, held: pressed, repeated: pressed, pointer });
  };
  return {
    host,
    scene,
    said,
    labels,
    stored,
    update,
    save: () => JSON.parse(stored.get(SAVE_KEY)),
    /** One update for each letter of `U D L R`, `O` (a), `Z` (b) and `M` (menu). */
    press: (letters) => [...letters].forEach((letter) => update([BUTTON_OF[letter]])),
    wait: (ticks) => Array.from({ length: ticks }, () => update()),
    picture: () => (scene.draw(screen), screen.pixels.slice()),
  };
}
