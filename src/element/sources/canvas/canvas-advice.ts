import { elementsUnder } from '../realm.js';

/** Frames between looks at an element's children. Engines add and size their canvases at any time. */
const LOOK_FRAMES = 20;

const isLaidOut = (canvas: Element): boolean => canvas.getClientRects().length > 0;

/** Whether a canvas has the size of the window, in CSS pixels or in device pixels. */
function isWindowSized({ width, height }: HTMLCanvasElement): boolean {
  return [1, devicePixelRatio].some(
    (ratio) => Math.abs(width - innerWidth * ratio) <= ratio && Math.abs(height - innerHeight * ratio) <= ratio,
  );
}

/** Why an element's children cannot be shown as one canvas. Undefined if they can. */
function troubleWith(element: HTMLElement): string | undefined {
  const plain = [...element.querySelectorAll('canvas')];
  const all = [...elementsUnder(element)].filter((child) => child.localName === 'canvas' && isLaidOut(child));
  if (all.some((canvas) => !element.contains(canvas))) return 'its canvas is in a shadow root, and cannot be shown';
  if (all.length > 1) return `it has ${all.length} canvases, and only the first is shown`;
  if (plain[0] && isWindowSized(plain[0])) return "its canvas has the window's size, and is shown shrunk";
  return undefined;
}

/** Returns a check to call in each frame. It warns, once, of a child canvas that would do better as a page. */
export function canvasAdviser(element: HTMLElement): () => void {
  let frames = 0;
  let warned = false;
  return () => {
    const trouble = !warned && frames++ % LOOK_FRAMES === 0 && troubleWith(element);
    if (!trouble) return;
    warned = true;
    console.warn(`<pocket-case>: ${trouble}. Give the game's own page instead: <pocket-case src="game/index.html">.`);
  };
}
