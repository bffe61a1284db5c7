import type { Insets, Size } from '../layout/types.js';
import type { Compositor } from '../render/index.js';
import { measureInsets } from './insets.js';
import type { Shadow } from './shadow.js';

/** A box in device pixels. */
export interface Measurement extends Size, Compositor {
  /** The same box in CSS pixels, before any transform. */
  css: Size;
  /** In CSS pixels. */
  insets: Insets;
  /** The pixels, for each CSS pixel, that the browser rounds an element's edges to. */
  paintRatio: number;
  /** Only Chromium does. Firefox and WebKit round a canvas in a scaled frame in ways that a page cannot foresee. */
  scalesFramesExactly: boolean;
}

/** Snapping a box's two edges changes its size by about a device pixel at most. */
const SNAP_TOLERANCE = 1.5;

/** The device pixels that a box covers along one axis. `start` and `length` are in device pixels, not yet snapped. */
const snappedLength = (start: number, length: number): number => Math.round(start + length) - Math.round(start);

/** Where a box starts within a pixel. That decides how many it covers, and WebKit reports no change of it. */
function phaseOf(target: Element): string {
  const { left, top } = target.getBoundingClientRect();
  return [left, top, left * devicePixelRatio, top * devicePixelRatio].map((edge) => edge - Math.floor(edge)).join();
}

function measure(
  { target, contentRect, devicePixelContentBoxSize }: ResizeObserverEntry,
  probe: HTMLElement,
): Measurement {
  const reported = (devicePixelContentBoxSize as readonly ResizeObserverSize[] | undefined)?.[0];
  const pixelRatio = devicePixelRatio * (target.currentCSSZoom || 1);
  const bounds = target.getBoundingClientRect();
  const { left, top } = bounds;
  const [x, y] = [left * devicePixelRatio, top * devicePixelRatio];
  const [width, height] = [contentRect.width * pixelRatio, contentRect.height * pixelRatio];
  // Under DevTools' device emulation the browser reports, and snaps to, CSS pixels; WebKit reports nothing.
  const trusted =
    !!reported &&
    Math.max(Math.abs(reported.inlineSize - width), Math.abs(reported.blockSize - height)) <= SNAP_TOLERANCE;
  return {
    width: trusted ? reported.inlineSize : snappedLength(x, width),
    height: trusted ? reported.blockSize : snappedLength(y, height),
    pixelRatio,
    css: contentRect,
    // A canvas left with an edge half-way between pixels might be rounded the other way, and stretched.
    snap: trusted ? { x: 0, y: 0 } : { x: Math.round(x) - x, y: Math.round(y) - y },
    enlarges: trusted,
    blursWebGl: !reported && !(Number.isInteger(left) && Number.isInteger(top)),
    paintRatio: reported && !trusted ? 1 : pixelRatio,
    scalesFramesExactly: !!reported && !('mozInnerScreenX' in window),
    insets: measureInsets(bounds, probe),
  };
}

/**
 * Reports the surface's box after layout and before paint, whenever it or its insets change.
 * Returns a check for a new pixel ratio or place, to call each frame: no event tells of one in every browser.
 */
export function observeBox(
  { surface, insetProbe }: Shadow,
  callback: (box: Measurement) => void,
  signal: AbortSignal,
): () => void {
  let latest: ResizeObserverEntry | undefined;
  let ratio: number | undefined;
  let phase = '';
  const observer = new ResizeObserver((entries) => {
    latest = entries.find((entry) => entry.target === surface) ?? latest;
    if (latest) callback(measure(latest, insetProbe));
  });
  const hasDeviceBox = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
  const followScreen = (): void => {
    const newPhase = hasDeviceBox ? '' : phaseOf(surface);
    if (ratio === devicePixelRatio && phase === newPhase) return;
    phase = newPhase;
    ratio = devicePixelRatio;
    // Observing afresh always brings a report, which a new ratio alone may not.
    observer.disconnect();
    observer.observe(surface, { box: hasDeviceBox ? 'device-pixel-content-box' : 'content-box' });
    observer.observe(insetProbe, { box: 'border-box' });
  };
  followScreen();
  signal.addEventListener('abort', () => {
    observer.disconnect();
  });
  return followScreen;
}
