import { Switcher, type Button, type HostStorage, type Input, type Screen } from '../kit/index.js';
import type { Game } from './context.js';
import { drawDeep } from './draw/deep.js';
import { exportSave, SAVE_FORMAT } from './save.js';
import { Dialog } from './ui/dialog.js';
import { menuScreen } from './ui/menu.js';
import { drawBackKey } from './ui/widgets.js';

/** The browser forgets this along with the save, and the player is then told afresh. */
const TOLD_KEY = `${SAVE_FORMAT.key}:told-temporary`;

const NO_INPUT: Input = {
  held: () => false,
  pressed: () => false,
  repeated: () => false,
  presses: [],
  pointer: { x: 0, y: 0, held: false, pressed: false, released: false },
};

/**
 * Where the browser will forget the save, this tells the player once, and offers to export it. It waits for a solved
 * level, so that there is something to export, and for a change of screen, so that it interrupts no move.
 */
export class ExportOffer {
  /** It keeps a press that began before the dialog from answering it. */
  readonly #switcher = new Switcher({
    dialog: { ...menuScreen(() => (this.#dialog as Dialog).menu), draw: (screen): void => this.#dialog?.draw(screen) },
  });
  #dialog: Dialog | undefined;
  #due = false;

  constructor(
    private readonly game: Game,
    private readonly storage: HostStorage,
  ) {
    game.events.on('travel', () => {
      this.#due = game.save.temporary && game.save.data.solved.length > 0 && storage.get(TOLD_KEY) === undefined;
    });
  }

  /** Takes the input while the dialog is open, and returns what is left for the screen behind it. */
  update(input: Input): Input {
    if (this.#switcher.current) this.#switcher.update(input);
    else if (this.#due) this.#open();
    else return input;
    return NO_INPUT;
  }

  draw(screen: Screen): void {
    if (!this.#switcher.current) return;
    drawDeep(screen, this.game.reducedMotion ? 0 : this.game.tick);
    drawBackKey(screen);
    this.#switcher.draw(screen);
  }

  /** Undefined while the dialog is closed. */
  enabled(button: Button): boolean | undefined {
    return this.#switcher.current && this.#switcher.enabled(button);
  }

  #open(): void {
    const { game } = this;
    const close = (): void => {
      this.#due = false;
      this.storage.set(TOLD_KEY, 'true');
      this.#switcher.leave();
    };
    game.events.emit('cue', 'notice');
    this.#dialog = new Dialog(game, 'export.ask', close, () => {
      exportSave(game.save);
      this.#dialog = new Dialog(game, 'export.done', close);
    });
    this.#switcher.show('dialog');
  }
}
