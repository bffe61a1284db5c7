import { hook } from '../../../hook/index.js';
import { make, type Find } from '../dom.js';
import { demonstration } from './demonstration.js';
import type { Draft } from './draft.js';

/** The level in a case, over the editor. */
export interface Trial {
  /** Offers these moves as the solution, or with undefined offers none. */
  offer(moves: string | undefined): void;
  close(): void;
}

/** Wires the keys that play the level and that show its solution. */
export function addTrial(find: Find, draft: Draft): Trial {
  const dialog = find('trial', 'dialog');
  const watchKeys = [find('watch', 'button'), find('watch-again', 'button')];
  let solution: string | undefined;

  function open(moves?: string): void {
    // Escape closes the dialog, so only P is left to pause the game.
    const pocketCase = make('pocket-case', { keys: { menu: ['KeyP'] }, fit: 'largest' });
    const scene = hook({ level: draft.level });
    pocketCase.scene = moves === undefined ? scene : demonstration(scene, pocketCase, moves);
    find('stage').replaceChildren(pocketCase);
    if (!dialog.open) dialog.showModal();
    pocketCase.focus();
  }
  const close = (): void => {
    dialog.close();
  };

  find('play', 'button').onclick = find('play-again', 'button').onclick = (): void => {
    open();
  };
  for (const key of watchKeys) {
    key.onclick = (): void => {
      if (solution !== undefined) open(solution);
    };
  }
  find('back', 'button').onclick = close;
  dialog.onclose = (): void => {
    if (!dialog.open) find('stage').replaceChildren();
  };

  return {
    offer(moves): void {
      solution = moves;
      for (const key of watchKeys) key.setAttribute('aria-disabled', String(moves === undefined));
    },
    close,
  };
}
