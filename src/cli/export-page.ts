import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build, type BuildFailure, type Plugin } from 'esbuild';
import { readLimited } from '../golden/read-file.js';
import { decodeText } from '../text/decode.js';
import { escapeMarkup } from '../text/escape.js';

export interface ExportOptions {
  /** A scene's module or a PICO-8 export's script. With none, Hook. */
  game?: string;
  title: string;
  attributes: Record<string, string | undefined>;
}

const MAX_BYTES = 32 * 1024 * 1024;
/** Names that every PICO-8 export has, and a scene has no use for. */
const CART = /\b(_cartdat|pico8_buttons)\b/;
const CASE = "document.querySelector('pocket-case')";
const ASSETS = ['.png', '.gif', '.jpg', '.webp', '.svg', '.wav', '.mp3', '.ogg'];

/** `pocketcase` means this copy, so a scene exports from any folder, and shares one element with the page. */
const ownPackage: Plugin = {
  name: 'pocketcase',
  setup(bundler) {
    const { resolve: locate } = createRequire(import.meta.url);
    bundler.onResolve({ filter: /^pocketcase($|\/)|(^|\/)pocketcase\.js$/ }, ({ path }) => ({
      path: locate(/^pocketcase$|pocketcase\.js$/.test(path) ? 'pocketcase/dist/pocketcase.js' : path),
    }));
  },
};

/** The code that puts the game in the case. */
async function starterFor(game: string | undefined): Promise<string> {
  if (game === undefined) return `import { hook } from 'pocketcase/dist/hook.js'; ${CASE}.scene = hook();`;
  const source = decodeText(await readLimited(game, MAX_BYTES, '32 MB'));
  if (/^\s*</.test(source))
    throw new Error(`${game} is a page. Give the script: a scene's module, or PICO-8's .js file.`);
  if (CART.test(source)) {
    return `${CASE}.pico8 = URL.createObjectURL(new Blob([${JSON.stringify(source)}], { type: 'text/javascript;charset=utf-8' }));`;
  }
  const path = JSON.stringify(resolve(game));
  if (!/\bexport\b|\bmodule\.exports\b/.test(source)) {
    // A script may put its scene in the case by itself, as it would on any page.
    if (/\.scene\s*=/.test(source)) return `import ${path};`;
    throw new Error(
      `${game} is neither a scene nor a PICO-8 export. A scene's file ends with: export default { draw(screen) {} }`,
    );
  }
  const name = /\bexport\s+(const|let|function)\s+scene\b/.test(source) ? '{ scene as made }' : 'made';
  return `import ${name} from ${path}; ${CASE}.scene = typeof made === 'function' ? await made() : made;`;
}

async function bundle(starter: string): Promise<string> {
  try {
    const { outputFiles } = await build({
      stdin: { contents: `import 'pocketcase'; ${starter}`, resolveDir: process.cwd(), sourcefile: 'the page' },
      bundle: true,
      format: 'esm',
      minify: true,
      write: false,
      logLevel: 'silent',
      plugins: [ownPackage],
      loader: Object.fromEntries(ASSETS.map((extension) => [extension, 'dataurl'])),
    });
    return outputFiles[0]?.text ?? '';
  } catch (cause) {
    const faults = (cause as Partial<BuildFailure>).errors?.map(
      ({ location, text }) => `${location?.file ?? ''}, line ${location?.line ?? 1}: ${text}`,
    );
    throw faults ? new Error(faults.join('\n'), { cause }) : cause;
  }
}

/** One HTML file that fills the window with the game, and needs nothing else. */
export async function exportPage({ game, title, attributes }: ExportOptions): Promise<string> {
  // As a string with no "<" in it, nothing in the game's source can end the script or open a comment.
  const code = JSON.stringify(await bundle(await starterFor(game))).replaceAll('<', '\\u003c');
  const given = Object.entries(attributes).flatMap(([name, value]) =>
    value ? ` ${name}="${escapeMarkup(value)}"` : [],
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
<title>${escapeMarkup(title)}</title>
<link rel="icon" href="data:,">
<style>html, body { margin: 0; overflow: hidden; overscroll-behavior: none; background: #000; color: #fff1e8 } pocket-case { height: 100dvh }</style>
<pocket-case keyboard="page"${given.join('')}></pocket-case>
<noscript>This game needs JavaScript.</noscript>
<script type="module">await import(URL.createObjectURL(new Blob([${code}], { type: 'text/javascript' })));</script>
</html>
`;
}
