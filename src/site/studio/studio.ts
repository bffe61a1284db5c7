import '../../element/index.js';
import { codeIn } from '../shared/level-address.js';
import { addNav, setPixelText } from '../shared/page-parts.js';
import { addressWriter } from './address-writer.js';
import { find, showProblem } from './dom.js';
import type { LevelEditor } from './levels/index.js';
import { createPalettes } from './palettes/index.js';
import { fragmentOf, fromFragment, isSizesFragment, type SizesState } from './sizes/address.js';
import { mountSizes } from './sizes/index.js';

addNav('Studio', '../');
setPixelText();

type View = 'palettes' | 'sizes' | 'levels';
const VIEWS: View[] = ['palettes', 'sizes', 'levels'];
const panelOf = (view: View): HTMLElement => find(`#${view}-view`, HTMLElement);
const linkTo = (view: View): HTMLAnchorElement => find(`.masthead [href^="#${view}"]`, HTMLAnchorElement);

const palettes = createPalettes();
/** This link always holds the Sizes view's state, so that the state outlasts a visit to another view. */
const sizesLink = linkTo('sizes');
let shown: View | undefined;
let leave: (() => void) | undefined;
let editor: LevelEditor | undefined;

const writeAddress = addressWriter(() => (shown === 'sizes' ? sizesLink.href : location.href));

function keepSizes(state: SizesState): void {
  sizesLink.href = fragmentOf(state);
  writeAddress();
}

/** Loads the level editor and enters it, with the level of a link if `code` has one. Returns what leaves it. */
function enterLevels(code: string | undefined): () => void {
  let hasLeft = false;
  import('./levels/index.js').then(
    ({ createLevelEditor }) => {
      if (hasLeft) return;
      editor ??= createLevelEditor(panelOf('levels'));
      // The draft holds the level from here on. If the address did too, a reload would undo the user's work.
      if (code !== undefined) history.replaceState(null, '', linkTo('levels').href);
      editor.enter(code);
    },
    () => {
      showProblem('The level editor could not be loaded. Check your connection, and reload the page.');
    },
  );
  return () => {
    hasLeft = true;
    editor?.leave();
  };
}

function showView(): void {
  const { hash } = location;
  const code = codeIn(hash);
  const view = isSizesFragment(hash) ? 'sizes' : code === undefined ? 'palettes' : 'levels';
  if (view === shown && (view === 'palettes' || hash === linkTo(view).hash)) return;
  // The editor's messages and the other views' mean nothing to each other.
  if (shown && (shown === 'levels') !== (view === 'levels')) showProblem('');
  shown = view;
  if (view === 'sizes') sizesLink.href = hash;
  leave?.();
  for (const each of VIEWS) {
    panelOf(each).hidden = each !== view;
    linkTo(each).removeAttribute('aria-current');
  }
  linkTo(view).setAttribute('aria-current', 'true');
  if (view === 'sizes') leave = mountSizes(panelOf(view), palettes.look, fromFragment(hash), keepSizes);
  else leave = view === 'levels' ? enterLevels(hash === linkTo(view).hash ? undefined : code) : palettes.play();
}
// Not `hashchange`, which stays silent when going back to an address whose query differs too.
addEventListener('popstate', showView);
showView();
