import type { Insets } from '../layout/types.js';

/** How much of a box, in CSS pixels, lies under a notch or a home bar, or is set aside by `--pocket-case-insets`. */
export function measureInsets(box: DOMRect, probe: HTMLElement): Insets {
  const device = getComputedStyle(probe);
  const asked = getComputedStyle(probe.firstChild as Element);
  const inset = (side: keyof Insets, fromWindowEdge: number): number => {
    const [unsafe, least] = [device, asked].map((style) => parseFloat(style.getPropertyValue(`padding-${side}`)) || 0);
    // An edge beyond the window scrolls with the page, and is under nothing for long.
    return Math.max(least ?? 0, fromWindowEdge > -1 ? (unsafe ?? 0) - Math.max(0, fromWindowEdge) : 0);
  };
  return {
    top: inset('top', box.top),
    right: inset('right', innerWidth - box.right),
    bottom: inset('bottom', innerHeight - box.bottom),
    left: inset('left', box.left),
  };
}
