import { between } from '../../../layout/geometry.js';
import type { Layout, Rect, Size } from '../../../layout/index.js';
import { setNumbers, type Find } from '../dom.js';
import { boxOf, hasNotch, type Device } from './device.js';

function safeAreaOf(device: Device): Rect {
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

const sizeText = ({ width, height }: Size): string => `${width} × ${height}`;
const percent = (share: number): string => `${Math.round(share * 100)}%`;

function aspectText({ width, height }: Size): string {
  const times = Number((Math.max(width, height) / Math.min(width, height)).toFixed(2));
  return width < height ? `1 : ${times}` : `${times} : 1`;
}

function previewText(zoom: number, ratio: number): string {
  // Rounded down, so that a reduced preview never claims 100%.
  if (zoom < 1) return `Reduced to ${Math.floor(zoom * 100)}%`;
  return Math.abs(ratio - devicePixelRatio) < 0.001 ? 'Full size' : 'Full size, resampled';
}

export function showFigures(find: Find, device: Device, layout: Layout, zoom: number): void {
  const box = boxOf(device);
  const hitSides = Object.values(layout.buttons).flatMap(({ hit }) => [hit.width, hit.height]);
  const figures = {
    'game-scale': `×${layout.gameScale}`,
    'case-scale': `×${layout.caseScale}`,
    'box-size': sizeText(box),
    'safe-size': sizeText(safeAreaOf(device)),
    'game-size': sizeText(layout.game),
    'game-share': percent(Math.min(layout.game.width, layout.game.height) / Math.min(box.width, box.height)),
    'least-hit': `${Math.floor(Math.min(...hitSides) / device.ratio)} CSS px`,
    aspect: aspectText(device),
    preview: previewText(zoom, device.ratio),
    'width-ruler': String(device.width),
    'height-ruler': String(device.height),
  };
  for (const [part, text] of Object.entries(figures)) find(part).textContent = text;
}
