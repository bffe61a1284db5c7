import { clamp, Colour, contains, parseSprite, Screen, type Input, type Pointer } from '../kit/index.js';
import { VIEW } from './camera.js';
import { drawPanel } from './ui/widgets.js';

const WOOD_WIDTH = 4;
const WAVE = parseSprite(`
  .dd....
  d..d..d
  ....dd.
`);
const WAVE_SPACING = { x: 16, y: 8 };

/** The same buttons with another pointer. */
function withPointer(input: Input, pointer: Pointer): Input {
  return {
    held: (button) => input.held(button),
    pressed: (button) => input.pressed(button),
    repeated: (button) => input.repeated(button),
    presses: input.presses,
    pointer,
  };
}

function drawWaves(screen: Screen): void {
  screen.clear(Colour.navy);
  for (let row = 0; row * WAVE_SPACING.y < screen.height; row++) {
    const first = row % 2 ? -WAVE_SPACING.x / 2 : 0;
    for (let x = first; x < screen.width; x += WAVE_SPACING.x) screen.sprite(WAVE, x + 4, row * WAVE_SPACING.y + 2);
  }
}

/** Hook is drawn at one size. On a larger screen, this centres it in a wooden frame, and moves the pointer to match. */
export class Frame {
  readonly #picture = new Screen(VIEW, VIEW);
  /** Where the game was last drawn. */
  readonly #area = { x: 0, y: 0, width: VIEW, height: VIEW };
  #beganOnGame = true;

  /** The input as the game sees it. A touch that begins on the border does not reach the game. */
  toGame(input: Input): Input {
    const area = this.#area;
    // An input that is written for a test may have no pointer.
    const { pointer } = input as Partial<Input>;
    if (!pointer || (area.x === 0 && area.y === 0)) return input;
    if (pointer.pressed) this.#beganOnGame = contains(area, pointer);
    return withPointer(input, {
      x: clamp(pointer.x - area.x, 0, VIEW - 1),
      y: clamp(pointer.y - area.y, 0, VIEW - 1),
      held: this.#beganOnGame && pointer.held,
      pressed: this.#beganOnGame && pointer.pressed,
      released: this.#beganOnGame && pointer.released,
    });
  }

  draw(screen: Screen, drawGame: (picture: Screen) => void): void {
    const x = (this.#area.x = Math.max(0, (screen.width - VIEW) >> 1));
    const y = (this.#area.y = Math.max(0, (screen.height - VIEW) >> 1));
    if (screen.width <= VIEW && screen.height <= VIEW) {
      drawGame(screen);
      return;
    }
    drawGame(this.#picture);
    drawWaves(screen);
    drawPanel(screen, x - WOOD_WIDTH, y - WOOD_WIDTH, VIEW + 2 * WOOD_WIDTH, VIEW + 2 * WOOD_WIDTH);
    screen.sprite(this.#picture, x, y);
  }
}
