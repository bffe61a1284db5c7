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

/** How long a picker that the browser has refused waits for a gesture. */
const GESTURE_WAIT_MS = 5000;
const GESTURE_ENDS = ['pointerup', 'touchend', 'keyup'];

/** Calls `act` inside the handler of the player's next gesture, unless `stop` is aborted first. */
function onNextGesture(act: () => void, stop: AbortController): void {
  const heard = (event: Event): void => {
    // For a finger, Safari's gesture is the `touchend` that follows.
    if (!event.isTrusted || (event as Partial<PointerEvent>).pointerType === 'touch') return;
    stop.abort();
    act();
  };
  for (const type of GESTURE_ENDS) window.addEventListener(type, heard, { capture: true, signal: stop.signal });
}

/** `showPicker` needs only a recent gesture, so it works from a game's loop, where Safari ignores `click`. */
function openPicker(input: HTMLInputElement): 'open' | 'refused' | 'unknown' {
  if (!Reflect.has(input, 'showPicker')) {
    input.click();
    return 'unknown';
  }
  try {
    input.showPicker();
    return 'open';
  } catch {
    return 'refused';
  }
}

/** Older browsers never tell of a cancelled picker, so each request takes over the input of one that is unanswered. */
let unanswered: { input: HTMLInputElement; drop: () => void } | undefined;

function chooseFile(accept: string): Promise<File | undefined> {
  const input = unanswered?.input ?? document.createElement('input');
  unanswered?.drop();
  // iOS can lose the `change` of an input that is not in the document.
  if (!input.isConnected) document.body.append(Object.assign(input, { type: 'file', hidden: true }));
  input.accept = accept;

  return new Promise((resolve) => {
    const waiting = new AbortController();
    const settle = (file?: File): void => {
      waiting.abort();
      resolve(file);
    };
    const finish = (): void => {
      settle(input.files?.[0]);
      input.remove();
      unanswered = undefined;
    };
    unanswered = { input, drop: settle };
    input.onchange = finish;
    input.oncancel = finish;

    const outcome = openPicker(input);
    if (outcome === 'open') return;
    onNextGesture(input.click.bind(input), waiting);
    // A picker that did open takes the focus.
    window.addEventListener('blur', waiting.abort.bind(waiting), { signal: waiting.signal });
    setTimeout(() => {
      if (outcome === 'refused' && !waiting.signal.aborted) finish();
      waiting.abort();
    }, GESTURE_WAIT_MS);
  });
}

/** Asks the player for a text file. Undefined if they choose none; rejects with a `RangeError` if it is too large. */
export async function openTextFile(accept: string, maxBytes: number): Promise<string | undefined> {
  if (typeof document === 'undefined') return undefined;
  const file = await chooseFile(accept);
  if (!file) return undefined;
  if (file.size > maxBytes) throw new RangeError(`${file.name} is larger than ${maxBytes} bytes`);
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}

/** Copies by selecting a field. It needs no permission, which a frame on another site lacks, but it needs a gesture. */
function copySelection(text: string): boolean {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  // A field that is read-only brings up no keyboard on a phone.
  const field = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  field.style.cssText = 'position:fixed;top:0;opacity:0';
  document.body.append(field);
  field.select();
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else copies in such a frame.
  const copied = document.execCommand('copy');
  field.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return copied;
}

/** How long a copy that the browser has refused waits for the finger or the key to come up. */
const COPY_WAIT_MS = 1500;

/** Puts a text on the clipboard, and tells whether the browser allowed it. Call it when the player presses something. */
export async function copyText(text: string): Promise<boolean> {
  if (typeof document === 'undefined') return false;
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    if (copySelection(text)) return true;
  }
  return new Promise((resolve) => {
    const waiting = new AbortController();
    onNextGesture(() => {
      resolve(copySelection(text));
    }, waiting);
    setTimeout(() => {
      waiting.abort();
      resolve(false);
    }, COPY_WAIT_MS);
  });
}
