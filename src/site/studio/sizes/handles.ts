import type { Point, Size } from '../../../layout/index.js';
import type { Find } from '../dom.js';
import { limitsAt, type Device } from './device.js';

/** How far each handle moves each side. */
const HANDLES = { 'width-handle': [1, 0], 'height-handle': [0, 1], corner: [1, 1] } as const;
const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Resizable {
  size(): Size;
  resize(size: Size): void;
  /** Keeps the preview from zooming in until `letGo`, so that the handle stays under the pointer. Gives the zoom. */
  hold(): number;
  letGo(): void;
}

/** Makes the case's handles work by mouse, touch and arrow keys. */
export function resizeHandles(find: Find, target: Resizable): (device: Device) => void {
  for (const [part, [across, down]] of Object.entries(HANDLES)) {
    const handle = find(part);
    const grow = (from: Size, x: number, y: number): void => {
      target.resize({ width: from.width + x * across, height: from.height + y * down });
    };
    let drag: (Point & { pointer: number; from: Size; zoom: number }) | undefined;
    handle.addEventListener('pointerdown', ({ button, pointerId, pageX, pageY }) => {
      if (button !== 0 || drag) return;
      handle.setPointerCapture(pointerId);
      drag = { x: pageX, y: pageY, pointer: pointerId, from: target.size(), zoom: target.hold() };
    });
    handle.addEventListener('pointermove', ({ pointerId, pageX, pageY }) => {
      // The case is centred, so it grows at both ends.
      if (drag?.pointer === pointerId)
        grow(drag.from, (2 * (pageX - drag.x)) / drag.zoom, (2 * (pageY - drag.y)) / drag.zoom);
    });
    handle.addEventListener('lostpointercapture', ({ pointerId }) => {
      if (drag?.pointer !== pointerId) return;
      drag = undefined;
      target.letGo();
    });
    handle.addEventListener('keydown', (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const step = event.shiftKey ? 1 : 10;
      grow(target.size(), arrow[0] * step, arrow[1] * step);
    });
  }

  return (device) => {
    for (const side of ['width', 'height'] as const) {
      const [low, high] = limitsAt(device.ratio)[side];
      for (const [name, value] of Object.entries({ min: low, max: high, now: device[side] })) {
        find(`${side}-handle`).setAttribute(`aria-value${name}`, String(value));
      }
    }
  };
}
