import { fitPalette, MAX_PALETTE_BYTES, PaletteError, readPalette } from '../../../palette/index.js';
import { find, make, showProblem } from '../dom.js';
import { tidyName } from './design.js';
import { looksLikeGame, readOwnGame } from './game-files.js';
import type { Store } from './store.js';

/** What a file is taken as. */
type Use = 'palette' | 'game';
type Files = [File, ...File[]];

async function usePalette(store: Store, source: File | string, isLatest: () => boolean): Promise<void> {
  const isText = typeof source === 'string';
  // One byte past the limit is enough to be refused.
  const input = isText ? source : new Uint8Array(await source.slice(0, MAX_PALETTE_BYTES + 1).arrayBuffer());
  if (!isLatest()) return;
  const { name, colors, notice = '' } = readPalette(input);
  const [fitted, own] = [fitPalette(colors), fitPalette(colors, { keepOrder: true })];
  store.edit({
    name: tidyName(name ?? (isText ? 'Pasted colours' : source.name.replace(/\.\w+$/, ''))),
    palette: fitted,
    orders: own.join() === fitted.join() ? undefined : { own, fitted },
  });
  find('#notice', HTMLElement).textContent = notice;
}

async function useGame(store: Store, files: Files, isLatest: () => boolean): Promise<void> {
  const game = await readOwnGame(files);
  if (isLatest()) store.showGame(game);
}

/** Takes a palette or a game that is dropped, picked or pasted. One that cannot be read changes nothing. */
export function addIntake(store: Store): void {
  const codes = find('#codes', HTMLTextAreaElement);
  const guess = find('#guess', HTMLElement);
  let latest: Files | string | undefined;

  /** Says what a PNG was taken as, since it could be either, and offers the other. `revert` takes the guess back. */
  function showGuess(files: Files, use: Use, revert: () => void): void {
    const other = use === 'game' ? 'palette' : 'game';
    const button = make('button', { type: 'button', className: 'key' }, `Use it as the ${other}`);
    button.onclick = async (): Promise<void> => {
      revert();
      await take(files, other);
      find(other === 'game' ? '#pick-game' : '#pick', HTMLElement).focus();
    };
    guess.replaceChildren(make('span', {}, `${tidyName(files[0].name)} was taken as the ${use}.`), button);
    guess.scrollIntoView({ block: 'nearest' });
  }

  /** With no `chosen` use, the content decides. */
  async function take(source: Files | string | undefined, chosen?: Use): Promise<void> {
    if (source === undefined) return;
    latest = source;
    if (find('#palettes-view', HTMLElement).hidden) location.hash = 'palettes';
    guess.replaceChildren();
    const isLatest = (): boolean => latest === source;
    const isText = typeof source === 'string';
    const { design, game } = store;
    try {
      const use = isText ? 'palette' : (chosen ?? ((await looksLikeGame(source)) ? 'game' : 'palette'));
      if (use === 'game' && !isText) await useGame(store, source, isLatest);
      else await usePalette(store, isText ? source : source[0], isLatest);
      if (!isLatest()) return;
      showProblem('');
      if (isText || chosen || source[0].type !== 'image/png') return;
      showGuess(source, use, () => {
        if (use === 'game') store.showGame(game);
        else store.edit({ name: design.name, palette: design.palette, orders: design.orders });
      });
    } catch (error) {
      if (!(error instanceof PaletteError || error instanceof DOMException)) throw error;
      showProblem(`${isText ? 'The pasted text' : tidyName(source[0].name)} was not used. ${error.message}`);
    }
  }
  const filesOf = (list: FileList | null | undefined): Files | undefined => {
    const [first, ...rest] = Array.from(list ?? []);
    return first && [first, ...rest];
  };
  const takeFrom = (data: DataTransfer | null, use?: Use): void =>
    void take(filesOf(data?.files) ?? (data?.getData('text') || undefined), use);

  for (const [button, input, use] of [
    ['#pick', '#file', 'palette'],
    ['#pick-game', '#game-file', 'game'],
  ] as const) {
    const picker = find(input, HTMLInputElement);
    find(button, HTMLElement).onclick = (): void => {
      picker.click();
    };
    // Emptied afterwards, so that the same file can be picked again once it has been edited.
    picker.onchange = (): void => void take(filesOf(picker.files), use).then(() => (picker.value = ''));
  }
  find('#paste', HTMLFormElement).onsubmit = (event): void => {
    event.preventDefault();
    void take(codes.value);
  };
  codes.oninput = (event): void => {
    if (event instanceof InputEvent && event.inputType === 'insertFromPaste') void take(codes.value);
  };
  addEventListener('paste', (event) => {
    const typing = event.target === codes && !event.clipboardData?.files.length;
    if (!typing && !find('#palettes-view', HTMLElement).hidden) takeFrom(event.clipboardData);
  });

  addEventListener('dragover', (event) => {
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  addEventListener('dragleave', () => {
    document.body.classList.remove('dropping');
  });
  addEventListener('drop', (event) => {
    document.body.classList.remove('dropping');
    // The level editor takes what is dropped while it shows.
    if (event.defaultPrevented) return;
    event.preventDefault();
    // Only a PNG can be either, so any other file goes where it belongs, whichever box it is dropped on.
    const isPng = event.dataTransfer?.files[0]?.type === 'image/png';
    const box = isPng && event.target instanceof Element ? event.target.closest<HTMLElement>('[data-use]') : null;
    takeFrom(event.dataTransfer, box?.dataset.use as Use | undefined);
  });
}
