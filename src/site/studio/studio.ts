import '../../element/index.js';
import { colours, themes, type Theme } from '../../palette/index.js';
import { addNav } from '../shared/nav.js';
import { setPixelText } from '../shared/pixel-text.js';

addNav('Studio', '../');
setPixelText();

const container = document.querySelector<HTMLElement>('#sizes-view');
const [load] = Object.values(import.meta.glob<{ mountSizes: (...all: unknown[]) => void }>('./sizes/index.ts'));
if (container && location.hash === '#sizes') {
  container.hidden = false;
  (await load?.())?.mountSizes(container, () => ({ theme: themes[8] as Theme, palette: colours }));
}
