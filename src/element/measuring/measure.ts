import { parentOf, windowOf } from '../../input/page.js';
import type { Insets, Size } from '../../layout/types.js';
import type { Compositor } from '../../render/index.js';
import type { Shadow } from '../shadow.js';

/** A box in device pixels. */
export interface Measurement extends Size, Compositor {
  /** The same box in CSS pixels, before any transform. */
  css: Size;
  /** Its CSS `zoom`, which `pixelRatio` includes. */
  zoom: number;
  /** In CSS pixels. */
  insets: Insets;
  /** The browser rounds edges to this fraction of a CSS pixel: the pixel ratio, but 1 under device emulation. */
  paintRatio: number;
  /** Whether a canvas in a scaled frame can be made exact. In Firefox and WebKit, its rounding cannot be foreseen. */
  scalesFramesExactly: boolean;
}

/** Snapping a box's two edges changes its size by about a device pixel at most. */
const SNAP_TOLERANCE = 1.5;

/** WebKit counts in 64ths of a CSS pixel and rounds down, so `100vh` may fall short by one of them. */
const isWhole = (length: number): boolean => Math.ceil(length) - length <= 1 / 64;

/** The device pixels that a box covers along one axis. `start` and `length` are in device pixels, not yet snapped. */
const snappedLength = (start: number, length: number): number => Math.round(start + length) - Math.round(start);

/** How far into a pixel a box starts. That decides how many pixels it covers, and WebKit does not report a change. */
function phaseOf(target: Element): string {
  const { devicePixelRatio } = windowOf(target);
  const { left, top } = target.getBoundingClientRect();
  return [left, top, left * devicePixelRatio, top * devicePixelRatio].map((edge) => edge - Math.floor(edge)).join();
}

/** How much of a box, in CSS pixels, lies under a notch or a home bar, or is set aside by `--pocket-case-insets`. */
function measureInsets(box: DOMRect, probe: HTMLElement): Insets {
  const { innerWidth, innerHeight } = windowOf(probe);
  const device = getComputedStyle(probe);
  const asked = getComputedStyle(probe.firstChild as Element);
  const inset = (side: keyof Insets, fromWindowEdge: number): number => {
    const [unsafe, least] = [device, asked].map((style) => parseFloat(style.getPropertyValue(`padding-${side}`)) || 0);
    // An edge outside the window scrolls with the page, so it needs no room for a notch.
    return Math.max(least ?? 0, fromWindowEdge > -1 ? (unsafe ?? 0) - Math.max(0, fromWindowEdge) : 0);
  };
  return {
    top: inset('top', box.top),
    right: inset('right', innerWidth - box.right),
    bottom: inset('bottom', innerHeight - box.bottom),
    left: inset('left', box.left),
  };
}

/** The CSS `zoom` of an element and all its ancestors. */
function zoomOf(element: Element): number {
  if (element.currentCSSZoom) return element.currentCSSZoom;
  let zoom = 1;
  for (let at: Element | undefined = element; at; at = parentOf(at)) zoom *= Number(getComputedStyle(at).zoom) || 1;
  return zoom;
}

function measure(
  { target, contentRect, devicePixelContentBoxSize }: ResizeObserverEntry,
  probe: HTMLElement,
): Measurement {
  const reported = (devicePixelContentBoxSize as readonly ResizeObserverSize[] | undefined)?.[0];
  const { devicePixelRatio } = windowOf(target);
  const zoom = zoomOf(target);
  const pixelRatio = devicePixelRatio * zoom;
  const bounds = target.getBoundingClientRect();
  const { left, top } = bounds;
  // Under `zoom`, WebKit gives the bounds in the element's own pixels, and Firefox gives the size in the window's.
  const boundsRatio = Reflect.has(target, 'currentCSSZoom') ? devicePixelRatio : pixelRatio;
  const isZoomed = zoom !== 1 && Math.abs(contentRect.width - parseFloat(getComputedStyle(target).width)) > 1;
  const css = { width: contentRect.width / (isZoomed ? zoom : 1), height: contentRect.height / (isZoomed ? zoom : 1) };
  const [x, y] = [left * boundsRatio, top * boundsRatio];
  const [width, height] = [css.width * pixelRatio, css.height * pixelRatio];
  // Under DevTools' device emulation the browser reports, and snaps to, CSS pixels; WebKit reports nothing.
  const trusted =
    !!reported &&
    Math.max(Math.abs(reported.inlineSize - width), Math.abs(reported.blockSize - height)) <= SNAP_TOLERANCE;
  // WebKit enlarges a 2D canvas exactly, but may round the clip of a box that has an edge between two CSS pixels.
  const startsWhole = [left, top].every(Number.isInteger);
  const webKitEnlarges =
    !reported && zoom === 1 && startsWhole && Number.isInteger(pixelRatio) && isWhole(css.width) && isWhole(css.height);
  return {
    width: trusted ? reported.inlineSize : snappedLength(x, width),
    height: trusted ? reported.blockSize : snappedLength(y, height),
    pixelRatio,
    css,
    zoom,
    // A canvas left with an edge half-way between pixels might be rounded the other way, and stretched.
    snap: trusted ? { x: 0, y: 0 } : { x: Math.round(x) - x, y: Math.round(y) - y },
    enlarges: trusted || webKitEnlarges,
    roundsCanvases: webKitEnlarges,
    blursWebGl: webKitEnlarges || (!reported && !startsWhole),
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
  const realm = windowOf(surface);
  const observer = new realm.ResizeObserver((entries) => {
    latest = entries.find((entry) => entry.target === surface) ?? latest;
    if (latest) callback(measure(latest, insetProbe));
  });
  const hasDeviceBox = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
  const checkDisplay = (): void => {
    const newPhase = hasDeviceBox ? '' : phaseOf(surface);
    if (ratio === realm.devicePixelRatio && phase === newPhase) return;
    phase = newPhase;
    ratio = realm.devicePixelRatio;
    // A new ratio alone may bring no report, but a new observation always does.
    observer.disconnect();
    observer.observe(surface, { box: hasDeviceBox ? 'device-pixel-content-box' : 'content-box' });
    observer.observe(insetProbe, { box: 'border-box' });
  };
  checkDisplay();
  signal.addEventListener('abort', () => {
    observer.disconnect();
  });
  return checkDisplay;
}

/** Follows whether any of `target` can be seen: on screen, in a tab that shows. Returns a function that tells. */
export function watchVisibility(target: Element, changed: () => void, signal: AbortSignal): () => boolean {
  let onScreen: boolean | undefined;
  const realm = windowOf(target);
  const { document } = realm;
  const observer = new realm.IntersectionObserver((entries) => {
    onScreen = entries.at(-1)?.isIntersecting;
    changed();
  });
  observer.observe(target);
  document.addEventListener('visibilitychange', changed, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
  });

  // The observer's first report comes a frame after the first picture.
  const inWindow = (): boolean => {
    const { top, right, bottom, left } = target.getBoundingClientRect();
    return bottom > 0 && right > 0 && top < realm.innerHeight && left < realm.innerWidth;
  };
  return () => document.visibilityState === 'visible' && (onScreen ?? inWindow());
}
