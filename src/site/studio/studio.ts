import '../../element/index.js';
import { addNav, setPixelText } from '../shared/page-parts.js';
import { find } from './dom.js';
import { createPalettes } from './palettes/index.js';
import { mountSizes } from './sizes/index.js';

addNav('Studio', '../');
setPixelText();

const palettes = createPalettes();
const sizesView = find('#sizes-view', HTMLElement);
let shown: string | undefined;
let leave: (() => void) | undefined;

function showView(): void {
  const view = location.hash === '#sizes' ? 'sizes' : 'palettes';
  if (view === shown) return;
  shown = view;
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.masthead a')) {
    link.ariaCurrent = link.hash === `#${view}` ? 'true' : null;
  }
  leave?.();
  sizesView.hidden = view !== 'sizes';
  find('#palettes-view', HTMLElement).hidden = view !== 'palettes';
  leave = view === 'sizes' ? mountSizes(sizesView, palettes.look) : palettes.play();
}
// Not `hashchange`, which stays silent when going back to an address whose query differs too.
addEventListener('popstate', showView);
showView();
