/** Follows whether any of `target` can be seen: on screen, in a tab that shows. Returns the way to ask. */
export function watchVisibility(target: Element, changed: () => void, signal: AbortSignal): () => boolean {
  let onScreen: boolean | undefined;
  const observer = new IntersectionObserver((entries) => {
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
    return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
  };
  return () => document.visibilityState === 'visible' && (onScreen ?? inWindow());
}
