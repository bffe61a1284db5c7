import type { PocketCase } from '../../element/index.js';
import { hook } from '../../hook/index.js';
import type { Rect } from '../../layout/index.js';
import { codeIn } from '../shared/level-address.js';
import { find } from '../studio/dom.js';
import { playLink } from './shared-level.js';

const CORNERS = ['bottom left', 'bottom right', 'top right', 'top left'];

/** An installed app, and a frame in someone's page, were put there for the game. */
function opensOnHook(): boolean {
  const installed = matchMedia('(display-mode: fullscreen), (display-mode: standalone)').matches;
  return installed || ('standalone' in navigator && navigator.standalone === true) || parent !== window;
}

/** Moves the link to the corner in which it covers least of the game and the buttons. */
function keepClear(link: HTMLElement, { layout }: PocketCase): void {
  if (!layout) return;
  const taken = [layout.game, ...Object.values(layout.buttons).map(({ rect }) => rect)];
  const coveredIn = (corner: string): number => {
    link.dataset.corner = corner;
    const { left, top, right, bottom } = link.getBoundingClientRect();
    const shared = (from: number, to: number, start: number, length: number): number =>
      Math.max(0, Math.min(to * devicePixelRatio, start + length) - Math.max(from * devicePixelRatio, start));
    const area = ({ x, y, width, height }: Rect): number =>
      shared(left, right, x, width) * shared(top, bottom, y, height);
    return taken.reduce((sum, rect) => sum + area(rect), 0);
  };
  const covered = CORNERS.map(coveredIn);
  link.dataset.corner = CORNERS[covered.indexOf(Math.min(...covered))];
}

/**
 * Shows Hook alone at `#hook`, and the whole front page at `#about`. The same game plays on in both. A shared level, at
 * `#level=…`, shows alone too, in a game of its own.
 */
export function addViews(pocketCase: PocketCase): void {
  const usual = opensOnHook() ? 'hook' : 'about';
  const pageTitle = document.title;
  const ownGame = hook();
  const show = (): void => {
    const code = codeIn(location.hash);
    const named = ['hook', 'about'].find((name) => location.hash === `#${name}`);
    const view = code === undefined ? (named ?? usual) : 'hook';
    document.documentElement.dataset.view = view;
    // On the front page the case has less room, and the game should have all that it can of it.
    pocketCase.fit = view === 'hook' ? 'steady' : 'largest';
    document.title = view === 'hook' ? pageTitle.replace(/·.*/, '· Hook') : pageTitle;
    delete document.documentElement.dataset.link;
    pocketCase.scene = code === undefined ? ownGame : playLink(code);
  };
  addEventListener('hashchange', () => {
    show();
    scrollTo(0, 0);
  });
  pocketCase.addEventListener('layoutchange', () => {
    keepClear(find('.way-out', HTMLElement), pocketCase);
  });
  show();
}
