import { hook } from '../../hook/index.js';
import type { Scene } from '../../kit/index.js';
import { editFragment } from '../shared/level-address.js';
import { decodeLevel, LinkError } from '../shared/level-link.js';
import { find } from '../studio/dom.js';

/** Shows a shared level's name and returns its game. For a bad link it shows the cause, and returns no game at all. */
export function playLink(code: string): Scene | undefined {
  const { dataset } = document.documentElement;
  try {
    const level = decodeLevel(code);
    dataset.link = 'good';
    // The name is text of the page, since the game's own font lacks most scripts.
    const name = level.name ?? 'A shared level';
    find('.shared-level h2', HTMLElement).textContent = name;
    document.title = `${name} · Hook`;
    find('#edit-level', HTMLAnchorElement).href = `studio/${editFragment(code)}`;
    return hook({ level });
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    dataset.link = 'bad';
    find('.bad-link [role="alert"]', HTMLElement).textContent = error.message;
    return undefined;
  }
}
