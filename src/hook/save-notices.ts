import { Colour, type HostStorage, type Screen } from '../kit/index.js';
import type { Game } from './context.js';
import type { TextKey } from './strings/index.js';
import { drawPanel, Paragraph } from './ui/widgets.js';

const SHOWN_TICKS = 360;
const SLIDE_TICKS = 12;

export interface Notice {
  /** A second notice waits for the first. */
  show(key: TextKey): void;
  update(): void;
  draw(screen: Screen): void;
}

/** A banner that is let down over any screen for some seconds, and takes no input. */
function createNotice(game: Game): Notice {
  const waiting: TextKey[] = [];
  const words = new Paragraph(110);
  let age = 0;
  const begin = (): void => {
    age = 0;
    if (!waiting[0]) return;
    game.events.emit('cue', 'notice');
    game.host.announce(game.text(waiting[0]));
  };
  return {
    show(key): void {
      if (waiting.push(key) === 1) begin();
    },
    update(): void {
      if (waiting.length === 0 || ++age < SHOWN_TICKS) return;
      waiting.shift();
      begin();
    },
    draw(screen): void {
      if (!waiting[0]) return;
      const height = words.set(game.text(waiting[0])).height + 11;
      const hidden = game.reducedMotion ? 0 : Math.max(0, SLIDE_TICKS - Math.min(age, SHOWN_TICKS - age));
      const top = 3 - Math.floor((height + 3) * (hidden / SLIDE_TICKS) ** 2);
      screen.fillRect(14, 0, 1, top, Colour.white);
      screen.fillRect(113, 0, 1, top, Colour.white);
      drawPanel(screen, 3, top, 122, height);
      words.draw(screen, 64, top + 7, Colour.navy);
    },
  };
}

const NOTICES = { damaged: 'notice.damaged', newer: 'notice.newer' } as const;

/** Tells the player, once each, of a save that could not be read and of progress that is not being saved. */
export class SaveNotices {
  readonly #notice: Notice;
  readonly #told = new Set<TextKey>();

  constructor(
    private readonly game: Game,
    private readonly storage: HostStorage,
  ) {
    this.#notice = createNotice(game);
  }

  update(): void {
    const { problem } = this.game.save;
    if (problem) this.tell(NOTICES[problem]);
    if (!this.storage.persistent) this.tell('notice.notSaving');
    this.#notice.update();
  }

  draw(screen: Screen): void {
    this.#notice.draw(screen);
  }

  /** Shows a notice, unless it has been shown before. */
  tell(key: TextKey): void {
    if (this.#told.has(key)) return;
    this.#told.add(key);
    this.#notice.show(key);
  }
}
