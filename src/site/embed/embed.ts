import '../../element/index.js';
import { colours } from '../../palette/colours.js';
import { themes } from '../../palette/themes.js';
import { addNav, addThemePicker, setPixelText } from '../shared/page-parts.js';
import { addSnippet } from './snippet.js';

addNav('Embed', '../');
setPixelText();

const snippets = [...document.querySelectorAll<HTMLElement>('[data-files]')].flatMap((parent) => {
  const example = parent.closest<HTMLElement>('[data-example]')?.dataset.example ?? '';
  return (parent.dataset.files ?? '').split(' ').map((file) => addSnippet(parent, example, file));
});

function matchMats(): void {
  for (const element of document.querySelectorAll('pocket-case')) {
    element.style.setProperty('--mat', colours[themes[element.theme]?.roles.background ?? 0] ?? null);
  }
}
// React adds its case later.
document.addEventListener('layoutchange', matchMats, { capture: true });

const picker = document.querySelector('.themes');
if (picker) {
  addThemePicker(picker, (theme) => {
    for (const element of document.querySelectorAll('pocket-case')) element.theme = theme;
    for (const setTheme of snippets) setTheme(theme);
    matchMats();
  });
}

// The examples' own scripts run here, and find their elements by id.
const cart = new URL('../../../examples/pico8/cart.js?no-inline', import.meta.url).href;
document.querySelector('[data-example=pico8] pocket-case')?.setAttribute('pico8', cart);
for (const run of Object.values(import.meta.glob('../../../examples/*/{main.*,bricks.js}'))) void run();
