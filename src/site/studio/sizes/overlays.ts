import { between } from '../../../layout/geometry.js';
import type { Layout, Rect } from '../../../layout/index.js';
import { boxOf, hasNotch, type Device } from './device.js';
import { setNumbers, type Find } from './dom.js';

export function safeAreaOf(device: Device): Rect {
  const { width, height, insets } = boxOf(device);
  return between(insets.left, insets.top, width - insets.right, height - insets.bottom);
}

/** Lays the notch, the safe area, the hit areas and a ring round the latest part over the picture. */
export function showOverlays(find: Find, device: Device, layout: Layout, latest: Rect | undefined): void {
  const mark = ({ x, y, width, height }: Rect): HTMLElement => {
    const element = document.createElement('i');
    setNumbers(element, { x, y, width, height });
    return element;
  };
  find('hits').replaceChildren(...Object.values(layout.buttons).map(({ hit }) => mark(hit)));
  find('safe').replaceChildren(mark(safeAreaOf(device)));
  find('latest').replaceChildren(...(latest ? [mark(latest)] : []));
  const hardware = find('hardware');
  hardware.hidden = !hasNotch(device);
  hardware.dataset.orientation = layout.orientation;
}
