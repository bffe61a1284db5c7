import { decodeText } from '../../../text/decode.js';

/** A game's page, before it runs. */
export interface FetchedPage {
  url: URL;
  html: string;
}

/** The scripts of a page that holds a case name the tag too, so only the tag itself counts. */
const HOLDS_A_CASE = /^\s*<pocket-case[\s>]|>\s*<pocket-case[\s>]/m;
/** A page with none of these can only show itself. */
const DOES_SOMETHING = /<(script|a|iframe|input|button|details|meta\s+http-equiv)\b|\son[a-z]+\s*=/i;

/**
 * Reads the page that `src` names, which tells the engine before it starts. A frame would show a missing page without
 * saying so.
 * @throws Error, naming the cause and the cure, for a page that cannot run in the case.
 */
export async function fetchPage(src: string, signal: AbortSignal): Promise<FetchedPage> {
  const url = new URL(src, document.baseURI);
  if (url.protocol === 'file:') {
    throw new Error(
      `${src} cannot run from disk, where a browser keeps pages apart. Open this page from a web server, ` +
        'or make one file with "pocketcase export".',
    );
  }
  const elsewhere = new Error(
    `${src} is on another origin, where the case cannot reach it. Copy the game's files to this site.`,
  );
  if (url.protocol !== 'blob:' && url.origin !== window.origin) throw elsewhere;

  const response = await fetch(url, { signal, mode: 'same-origin' }).catch((cause: unknown) => {
    throw new Error(`${src} could not be loaded. Check the network, and that it does not lead to another origin.`, {
      cause,
    });
  });
  if (!response.ok) {
    const trouble = response.status === 404 ? 'was not found (404)' : `could not be loaded (${response.status})`;
    throw new Error(`${src} ${trouble}. Check the path in src, and that the game's files were uploaded.`);
  }
  const type = response.headers.get('content-type')?.split(';')[0] ?? '';
  if (type && !type.includes('html')) {
    throw new Error(`${src} is ${type}, not a page. Give src the game's HTML file, such as index.html.`);
  }

  const html = decodeText(new Uint8Array(await response.arrayBuffer()));
  if (HOLDS_A_CASE.test(html)) {
    throw new Error(`${src} was not found, or has a case of its own. Give src the path of the game's own page.`);
  }
  if (!DOES_SOMETHING.test(html)) {
    throw new Error(`${src} has no script, so it never draws. Give src the page that runs the game.`);
  }
  return { url, html };
}
