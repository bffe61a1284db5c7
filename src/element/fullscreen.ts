const FILLS_WINDOW = 'fills-window';

/** Enters or leaves full screen. Where the browser has none (iPhones) or refuses, the element fills the window instead. */
export async function toggleFullscreen(element: HTMLElement): Promise<void> {
  if (element.hasAttribute(FILLS_WINDOW)) element.removeAttribute(FILLS_WINDOW);
  else if ((element.getRootNode() as Document).fullscreenElement === element) await document.exitFullscreen();
  else {
    try {
      await element.requestFullscreen({ navigationUI: 'hide' });
    } catch {
      element.setAttribute(FILLS_WINDOW, '');
    }
    element.focus({ preventScroll: true });
  }
}
