import type { Layout, Size } from '../../../layout/index.js';
import { boxOf, type Device } from './device.js';
import type { Find } from './dom.js';
import { safeAreaOf } from './overlays.js';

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
