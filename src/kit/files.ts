import { decodeText } from '../text/decode.js';

/** Offers a text to the player as a download. It does nothing outside a page. */
export function saveTextFile(name: string, text: string): void {
  if (typeof document === 'undefined') return;
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the address only once the player has agreed to the download.
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}

/** Asks the player for a text file. Undefined if they choose none; rejects with a `RangeError` if it is too large. */
export async function openTextFile(accept: string, maxBytes: number): Promise<string | undefined> {
  if (typeof document === 'undefined') return undefined;
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    const open = (): void => {
      input.click();
    };
    // A touch counts as a user gesture only when the finger lifts, and the file dialog needs a gesture.
    if ((navigator.userActivation as UserActivation | undefined)?.isActive !== false) open();
    else window.addEventListener('pointerup', open, { once: true, capture: true, signal: AbortSignal.timeout(5000) });
  });
  const file = input.files?.[0];
  if (!file) return undefined;
  if (file.size > maxBytes) throw new RangeError(`${file.name} is larger than ${maxBytes} bytes`);
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}
