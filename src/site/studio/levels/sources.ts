// Where a level can come from: the shelf of shipped levels, a file or a link. Each is one step, which can be undone.
import { levels, type Level } from '../../../hook/index.js';
import { messageOf } from '../../../text/message.js';
import { decodeLevel, LinkError } from '../../shared/level-link.js';
import { make, showProblem, type Find } from '../dom.js';
import type { Draft } from './draft.js';
import { BLANK_SEA } from './edits.js';
import { readLevelFile } from './level-file.js';
import { drawLevel, showScreen } from './pictures.js';

/** Puts a level on the board. `what` names it to the user. */
type Take = (level: Level, what: string, warning?: string) => void;

function addShelf(shelf: HTMLElement, take: Take): void {
  // A copy must not claim a shipped level's id, and its idea will soon be out of date.
  const copies = levels.map(({ name = '', line, goal, rows }) => ({ name, line, goal, rows }));
  const painters = new Map<Element, () => void>();
  // Painting all the reefs at once would hold up the page.
  const sight = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      sight.unobserve(target);
      setTimeout(() => painters.get(target)?.());
    }
  });
  [BLANK_SEA, ...copies].forEach((level: Level, number) => {
    const label = number === 0 ? 'Blank sea' : `${number}. ${level.name ?? ''}`;
    const canvas = make('canvas');
    const button = shelf.appendChild(make('button', { type: 'button' }, canvas, make('span', {}, label)));
    button.onclick = (): void => {
      take(level, number === 0 ? 'a blank sea' : `level ${number}`);
    };
    painters.set(canvas, () => {
      showScreen(canvas, drawLevel(level));
    });
    sight.observe(canvas);
  });
}

function addFiles(find: Find, take: Take): void {
  let latest: File | undefined;
  async function load(file: File | undefined): Promise<void> {
    if (!file) return;
    latest = file;
    try {
      const { level, warning } = await readLevelFile(file);
      if (file === latest) take(level, file.name, warning);
    } catch (error) {
      if (file === latest) showProblem(`${file.name} was not loaded: ${messageOf(error).replace(/\.$/, '')}.`);
    }
  }

  const picker = find('file', 'input');
  find('load', 'button').onclick = (): void => {
    picker.click();
  };
  // Emptied afterwards, so that the same file can be picked again once it has been edited.
  picker.onchange = (): void => void load(picker.files?.[0]).then(() => (picker.value = ''));
  document.addEventListener('drop', (event) => {
    if (find('board').closest('[hidden]')) return;
    // This also keeps the drop from the Palettes view.
    event.preventDefault();
    void load(event.dataTransfer?.files[0]);
  });
}

/** Wires the shelf and the files, and returns a function that opens a link's code. */
export function addSources(find: Find, draft: Draft, remark: (text: string) => void): (code: string) => void {
  const take: Take = (level, what, warning) => {
    draft.edit(level);
    showProblem('');
    remark(`Opened ${what}. ${warning ?? (draft.can('undo') ? 'Undo brings back what was here.' : '')}`);
    find('board').scrollIntoView({ block: 'nearest' });
  };
  addShelf(find('shelf'), take);
  addFiles(find, take);
  return (code) => {
    try {
      take(decodeLevel(code), 'the link');
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      showProblem(`${error.message} You are looking at your own draft.`);
    }
  };
}
