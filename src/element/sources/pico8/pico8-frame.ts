import { intercept, type Realm } from '../realm.js';

const DRAW_CALLS = ['putImageData', 'drawImage', 'fillRect'];

/** An export in a window of its own. */
export interface CartFrame {
  /** Undefined until the window exists, as is the canvas. */
  realm: Realm | undefined;
  canvas: HTMLCanvasElement | undefined;
  /** Set whenever the export draws. */
  changed: boolean;
  /** Whether its script has run. */
  loaded: boolean;
  /** Runs the frame callbacks that the export has asked for. Throws if it could not be loaded, or crashed. */
  step(): void;
  remove(): void;
}

/**
 * Loads an export into a hidden frame, which `prepare` sets up. The frame lies outside the element, since a frame that
 * is moved starts again. It needs no inline script, so a strict Content Security Policy allows it.
 */
export function loadCart(url: string, prepare: (realm: Realm) => void): CartFrame {
  const frame = document.createElement('iframe');
  const callbacks = new Map<number, FrameRequestCallback>();
  let requests = 0;
  let failure: Error | undefined;
  const cart: CartFrame = {
    realm: undefined,
    canvas: undefined,
    changed: false,
    loaded: false,
    step(): void {
      if (failure) throw failure;
      for (const [id, callback] of [...callbacks]) {
        if (callbacks.delete(id)) callback(frame.contentWindow?.performance.now() ?? 0);
      }
    },
    remove(): void {
      frame.remove();
    },
  };

  const boot = (): void => {
    const realm = (cart.realm = frame.contentWindow as Realm);
    const { document: page } = realm;
    const canvas = (cart.canvas = page.body.appendChild(page.createElement('canvas')));
    const script = Object.assign(page.createElement('script'), { src: url });
    canvas.width = canvas.height = 128;
    prepare(realm);
    Object.assign(realm, {
      Module: { canvas, locateFile: (path: string): string => new URL(path, script.src).href },
      // The case runs the export's frame callbacks, so the export stops when the case does.
      requestAnimationFrame: (callback: FrameRequestCallback): number => {
        callbacks.set(++requests, callback);
        return requests;
      },
      cancelAnimationFrame: (id: number): boolean => callbacks.delete(id),
    });
    for (const name of DRAW_CALLS) {
      intercept(realm.CanvasRenderingContext2D.prototype, name, (_, values, draw) => {
        cart.changed = true;
        return draw(...values);
      });
    }
    realm.addEventListener('error', ({ message }) => {
      failure ??= new Error(`${url} ${cart.loaded ? 'crashed' : 'is not a working PICO-8 export'}: ${message}`);
    });
    script.onload = (): boolean => (cart.loaded = true);
    script.onerror = (): Error => (failure = new Error(`${url} could not be loaded.`));
    page.body.append(script);
  };
  frame.addEventListener('load', boot, { once: true });
  frame.style.setProperty('display', 'none', 'important');
  document.documentElement.append(frame);
  return cart;
}
