import type { Size } from '../layout/types.js';

/** A box in device pixels. */
export interface Measurement extends Size {
  pixelRatio: number;
  /** The same box in CSS pixels, before any transform. */
  css: Size;
}

/** Snapping a box's two edges changes its size by about a device pixel at most. */
const SNAP_TOLERANCE = 1.5;

/** The device pixels that a box covers along one axis. `start` and `length` are in device pixels, not yet snapped. */
export function snappedLength(start: number, length: number, reported: number | undefined): number {
  // Under DevTools' device emulation the browser reports CSS pixels; WebKit reports nothing.
  if (reported !== undefined && Math.abs(reported - length) <= SNAP_TOLERANCE) return reported;
  return Math.round(start + length) - Math.round(start);
}

function measure({ target, contentRect, devicePixelContentBoxSize }: ResizeObserverEntry): Measurement {
  const reported = (devicePixelContentBoxSize as readonly ResizeObserverSize[] | undefined)?.[0];
  const pixelRatio = devicePixelRatio * (target.currentCSSZoom || 1);
  const { left, top } = target.getBoundingClientRect();
  return {
    width: snappedLength(left * devicePixelRatio, contentRect.width * pixelRatio, reported?.inlineSize),
    height: snappedLength(top * devicePixelRatio, contentRect.height * pixelRatio, reported?.blockSize),
    pixelRatio,
    css: contentRect,
  };
}

/** Reports the box of `target` after layout and before paint, whenever it or the pixel ratio changes. */
export function observeBox(target: Element, callback: (box: Measurement) => void, signal: AbortSignal): void {
  const observer = new ResizeObserver((entries) => {
    for (const entry of entries) callback(measure(entry));
  });
  const hasDeviceBox = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
  // Observing afresh always brings a report, which a new ratio alone may not.
  const observe = (): void => {
    observer.disconnect();
    observer.observe(target, { box: hasDeviceBox ? 'device-pixel-content-box' : 'content-box' });
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', observe, { once: true, signal });
  };
  observe();
  signal.addEventListener('abort', () => {
    observer.disconnect();
  });
}
