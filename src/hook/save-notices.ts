import type { HostStorage, Screen } from '../kit/index.js';
import type { Game } from './context.js';
import type { TextKey } from './strings/index.js';
import { createNotice, type Notice } from './ui/notice.js';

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
    if (problem) this.#tell(NOTICES[problem]);
    if (!this.storage.persistent) this.#tell('notice.notSaving');
    this.#notice.update();
  }

  draw(screen: Screen): void {
    this.#notice.draw(screen);
  }

  #tell(key: TextKey): void {
    if (this.#told.has(key)) return;
    this.#told.add(key);
    this.#notice.show(key);
  }
}
