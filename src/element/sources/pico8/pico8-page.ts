// What an export's script expects of the HTML page that PICO-8 writes beside it.

import type { Realm } from '../realm.js';
import type { CartButtons } from './pico8-buttons.js';

const GPIO_PINS = 128;
/** The files that an export hands over in base64. Any other is text. */
const BINARY_FILE = /\.(wav|p8\.png)$/;
/** Long enough for the browser to start the download. */
const URL_LIFE_MS = 60_000;

/** The link is made in the page that shows, since the cart's own frame is hidden. */
function offerDownload(element: HTMLElement, name: string, url: string): void {
  Object.assign(element.ownerDocument.createElement('a'), { href: url, download: name }).click();
}

function downloadFile(element: HTMLElement, name: string, contents: string): void {
  const data = BINARY_FILE.test(name) ? Uint8Array.from(atob(contents), (byte) => byte.charCodeAt(0)) : contents;
  const url = URL.createObjectURL(new Blob([data], { type: 'application/octet-stream' }));
  offerDownload(element, name, url);
  setTimeout(() => {
    URL.revokeObjectURL(url);
  }, URL_LIFE_MS);
}

/** An export adds its screenshots and GIFs to its page, for the player to save. Nobody would see them there. */
export function offerPictures(realm: Realm, element: HTMLElement): void {
  new MutationObserver((changes) => {
    const added = new Set(changes.flatMap(({ addedNodes }) => [...addedNodes]));
    for (const node of added) {
      if (!(node instanceof realm.HTMLImageElement)) continue;
      const [, extension] = /^data:image\/(\w+)/.exec(node.src) ?? [];
      if (extension) offerDownload(element, `pico-8.${extension}`, node.src);
    }
  }).observe(realm.document.body, { childList: true, subtree: true });
}

/** The page's variables and functions. */
export function pageGlobals(element: HTMLElement, buttons: CartButtons, audio: AudioContext | undefined): object {
  return {
    pico8_buttons: buttons.players,
    get pico8_mouse(): number[] {
      buttons.mouseWasRead = true;
      return buttons.mouse;
    },
    pico8_state: {},
    pico8_gpio: new Array<number>(GPIO_PINS).fill(0),
    // Gamepads and fingers reach the cart as buttons and as the mouse.
    pico8_gamepads: { count: 0 },
    p8_touch_detected: false,
    p8_dropped_cart: null,
    p8_dropped_cart_name: '',
    codo_command: 0,
    codo_command_p: 0,
    download_browser_file(name: string, contents: string): void {
      downloadFile(element, name, contents);
    },
    pico8_audio_context: audio,
    // Older exports make their own, which no gesture in their hidden frame would ever wake.
    AudioContext: audio && new Proxy(AudioContext, { construct: (): AudioContext => audio }),
  };
}
