import { formatGpl, formatHex } from '../../../palette/index.js';
import { themeSheet, type GameArt } from '../../../preview/index.js';
import { download, fileStem, find, make } from '../dom.js';
import { addressOf } from './address.js';
import { chosenTheme, editedRoles, type Design } from './design.js';
import type { Store } from './store.js';

interface Download {
  label: string;
  ending: string;
  content: (design: Design, art?: GameArt) => string | Uint8Array;
}

const DOWNLOADS: Download[] = [
  {
    label: 'Theme JSON',
    ending: '-theme.json',
    content: (design) => `${JSON.stringify({ version: 1, ...chosenTheme(design) }, null, 2)}\n`,
  },
  { label: '.hex', ending: '.hex', content: ({ palette }) => formatHex(palette) },
  { label: '.gpl', ending: '.gpl', content: ({ palette, name }) => formatGpl(palette, name) },
  { label: 'PNG sheet', ending: '-sheet.png', content: ({ palette, themes }, art) => themeSheet(palette, themes, art) },
];

/** The HTML that embeds the design. It holds no text that the user wrote, so it needs no escaping. */
function snippetOf(design: Design, isCart: boolean): string {
  const theme = chosenTheme(design);
  const { shell } = theme.roles;
  // The element fills in a theme's missing roles from the built-in one with the same shell.
  const roles = { shell, ...Object.fromEntries(editedRoles(theme, shell)) };
  const edited = editedRoles(theme, design.chosen).length > 0;
  const rows = [0, 4, 8, 12].map((first) => design.palette.slice(first, first + 4).join(' '));
  const cart = isCart ? '\n  pico8="cart.js"\n  recolour="palette"' : '';
  const game = isCart
    ? ''
    : `\n  import { hook } from './hook.js';\n  document.querySelector('pocket-case').scene = hook();`;
  return `<pocket-case${cart}
  theme=${edited ? `'${JSON.stringify({ version: 1, roles })}'` : `"${theme.name}"`}
  palette="
    ${rows.join('\n    ')}"
></pocket-case>
<script type="module">
  import './pocketcase.js';${game}
</script>`;
}

/** Underlines each hex code in its own colour. */
function withSwatches(text: string): (Node | string)[] {
  return text.split(/(#[\da-f]{6})/).map((part, at) => {
    if (at % 2 === 0) return part;
    const code = make('span', {}, part);
    code.style.setProperty('--paint', part);
    return code;
  });
}

function save(name: string, content: string | Uint8Array): void {
  download(new Blob([content.slice()]), name);
}

export function addExports(store: Store): void {
  const snippet = find('#snippet', HTMLElement);
  const status = find('#exported', HTMLElement);

  /** Copies a text, or falls back on `instead`, since there is no clipboard over plain HTTP or without permission. */
  async function copy(text: string, done: string, instead: () => string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      status.textContent = done;
    } catch {
      status.textContent = instead();
    }
  }
  find('#copy-snippet', HTMLElement).onclick = (): void =>
    void copy(snippet.textContent, 'Copied the snippet.', () => {
      getSelection()?.selectAllChildren(snippet);
      return 'The snippet is selected: copy it now.';
    });
  find('#copy-link', HTMLElement).onclick = (): void =>
    void copy(
      addressOf(store.design),
      `Copied the link. It holds all that you see here${store.game ? ', except your game' : ''}.`,
      () => 'Copy the link from the address bar.',
    );

  for (const { label, ending, content } of DOWNLOADS) {
    const button = find('#downloads', HTMLElement).appendChild(
      make('button', { type: 'button', className: 'key' }, label),
    );
    button.onclick = (): void => {
      save((fileStem(store.design.name) ?? 'palette') + ending, content(store.design, store.game?.art));
    };
  }

  store.watch((design) => {
    snippet.replaceChildren(...withSwatches(snippetOf(design, !!store.game?.cart)));
    status.textContent = '';
  });
}
