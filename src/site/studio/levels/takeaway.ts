import { formatLevel, type Level } from '../../../hook/index.js';
import { playFragment } from '../../shared/level-address.js';
import { encodeLevel, LinkError } from '../../shared/level-link.js';
import { download, fileStem, type Find } from '../dom.js';
import type { Draft } from './draft.js';

/** The level as a link and as a file. Both follow the board. */
export function addTakeaway(find: Find, draft: Draft): void {
  const link = find('link', 'textarea');
  const status = find('shared', 'p');
  const copy = find('copy', 'button');
  const visit = find('visit', 'a');

  function show(level: Level): void {
    try {
      link.value = visit.href = new URL(`../${playFragment(encodeLevel(level))}`, location.href).href;
      status.textContent = Object.keys(level.goal).length > 0 ? '' : 'With no goal, nobody can win this level.';
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      link.value = '';
      status.textContent = error.message;
    }
    copy.hidden = visit.hidden = link.value === '';
    find('text', 'pre').textContent = formatLevel(level);
  }
  draft.watch(show);

  async function copyLink(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link.value);
      status.textContent = 'Copied the link.';
    } catch {
      // There is no clipboard over plain HTTP, or without permission.
      link.select();
      status.textContent = 'The link is selected: copy it now.';
    }
  }
  copy.onclick = (): void => void copyLink();

  find('save', 'button').onclick = (): void => {
    const { level } = draft;
    const stem = fileStem(level.id ?? level.name ?? '') ?? 'level';
    download(new Blob([formatLevel(level)], { type: 'text/plain' }), `${stem}.txt`);
  };
}
