import type { HostStorage } from '../../../kit/index.js';
import { setPixelText } from '../../shared/page-parts.js';
import { finderIn, historyKey, make, showProblem, type Find } from '../dom.js';
import { Board } from './board.js';
import { addBrushes } from './brushes.js';
import { Draft } from './draft.js';
import { addFields } from './fields.js';
import { Judge } from './judge.js';
import markup from './levels.html?raw';
import { addSources } from './sources.js';
import { addTakeaway } from './takeaway.js';
import { addTrial } from './trial.js';
import { showVerdict } from './verdict.js';
import './editor.css';
import './panel.css';
import './bands.css';

/** The Levels view. It is built once, and kept while other views show. */
export interface LevelEditor {
  /** Call it once the view shows. With a `code`, it opens that link's level. */
  enter(code?: string): void;
  leave(): void;
}

/** `localStorage`, until the browser refuses it. From then on nothing is read or written, and the draft is in memory. */
function draftStorage(refused: () => void): HostStorage {
  const storage = {
    persistent: true,
    get: (key: string): string | undefined => attempt(() => localStorage.getItem(key)) ?? undefined,
    set(key: string, value = ''): boolean {
      attempt(() => {
        localStorage.setItem(key, value);
      });
      return storage.persistent;
    },
  };
  function attempt<Result>(use: () => Result): Result | undefined {
    try {
      return storage.persistent ? use() : undefined;
    } catch {
      storage.persistent = false;
      refused();
      return undefined;
    }
  }
  return storage;
}

function addHistory(find: Find, draft: Draft, remark: (text: string) => void): void {
  const step = (way: 'undo' | 'redo'): void => {
    remark(draft.can(way) ? { undo: 'Undone.', redo: 'Redone.' }[way] : `There is nothing to ${way}.`);
    draft.step(way);
  };
  for (const way of ['undo', 'redo'] as const) {
    const key = find(way, 'button');
    key.onclick = (): void => {
      step(way);
    };
    draft.watch(() => {
      key.setAttribute('aria-disabled', String(!draft.can(way)));
    });
  }
  addEventListener('keydown', (event) => {
    const way = historyKey(event);
    if (!way || find('board').closest('[hidden]') || find('trial', 'dialog').open) return;
    event.preventDefault();
    step(way);
  });
}

/** These are no links, since the address's fragment names the view. */
function addJumps(find: Find): void {
  for (const band of ['start', 'share']) {
    find(`to-${band}`, 'button').onclick = (): void => {
      find(band, 'h2').scrollIntoView();
      find(band, 'h2').focus({ preventScroll: true });
    };
  }
}

/** Fills `container` with the level editor. */
export function createLevelEditor(container: HTMLElement): LevelEditor {
  const root = container.appendChild(make('div', { className: 'levels', innerHTML: markup }));
  setPixelText();
  const find = finderIn(root);
  const draft = new Draft(draftStorage(() => (find('unkept', 'p').hidden = false)));
  if (draft.wasUnreadable) showProblem('Your last draft could not be read. It has been kept aside, untouched.');
  addEventListener('storage', () => {
    draft.refresh();
  });

  // One line under the board tells what the brush does, unless there is news.
  let description = '';
  const remark = (text: string): void => {
    const line = find('remark', 'p');
    if (line.textContent !== (text || description)) line.textContent = text || description;
    line.classList.toggle('news', text !== '');
  };
  const brushes = addBrushes(find, (text) => {
    description = text;
    remark('');
  });
  new Board(find, draft, brushes, remark);
  addHistory(find, draft, remark);
  addFields(find, draft);
  addTakeaway(find, draft);
  addJumps(find);
  const openLink = addSources(find, draft, remark);

  const trial = addTrial(find, draft);
  let judge: Judge | undefined;
  draft.watch((level) => judge?.consider(level));

  return {
    enter(code): void {
      // On a phone held sideways, the board would otherwise start half out of sight.
      find('board').scrollIntoView({ block: 'nearest' });
      if (code !== undefined) openLink(code);
      judge = new Judge((judgement) => {
        showVerdict(find, judgement);
        const solution = typeof judgement === 'object' ? judgement.solution : undefined;
        trial.offer(solution?.status === 'solved' ? solution.moves : undefined);
      });
      judge.consider(draft.level);
    },
    leave(): void {
      trial.close();
      judge?.stop();
      judge = undefined;
    },
  };
}
