import { layoutCase, type Size } from '../../../layout/index.js';
import type { Theme } from '../../../palette/index.js';
import { setPixelText } from '../../shared/page-parts.js';
import { finderIn, setNumbers } from '../dom.js';
import { buildSlider, layoutWith, stepsOf } from './build.js';
import { boxOf, FIRST_DEVICE, turned, withinLimits, type Device } from './device.js';
import { resizeHandles } from './handles.js';
import { showFigures, showOverlays } from './overlays.js';
import { numberFields, presetButtons } from './pickers.js';
import { previewIn } from './preview.js';
import markup from './sizes.html?raw';
import { sweepButton } from './sweep.js';
import './sizes.css';
import './presets.css';
import './bench.css';
import './overlays.css';
import './build.css';
import './panel.css';

/** Fills `container` with the Sizes view, and returns its clean-up. `look` is read at each redraw. */
export function mountSizes(
  container: HTMLElement,
  look: () => { theme: Theme; palette: readonly string[] },
): () => void {
  const root = Object.assign(document.createElement('div'), { className: 'sizes', innerHTML: markup });
  container.append(root);
  setPixelText();
  const find = finderIn(root);
  const room = find('room');
  const preview = previewIn(find('picture'));
  let device = FIRST_DEVICE;
  let built = Infinity;
  let mostZoom = 1;

  const zoomNow = (): number => Math.min(mostZoom, room.clientWidth / device.width, room.clientHeight / device.height);

  function draw(): void {
    const zoom = zoomNow();
    if (zoom === 0) return;
    const box = boxOf(device);
    const layout = layoutCase(box);
    const steps = stepsOf(layout);
    const drawn = steps.slice(0, built);
    const { theme, palette } = look();
    setNumbers(room, { across: device.width, down: device.height, ratio: device.ratio, notch: device.notch, zoom });
    room.classList.toggle('enlarged', zoom * devicePixelRatio >= device.ratio);
    preview?.show({ box, layout: layoutWith(drawn, layout, box), theme, palette });
    showOverlays(find, device, layout, built < steps.length ? drawn.at(-1)?.rect : undefined);
    showFigures(find, device, layout, zoom);
    showBuild(steps, drawn.length);
    for (const show of controls) show(device);
  }
  function change(next: Partial<Device>): void {
    device = withinLimits({ ...device, ...next });
    find('refusal').textContent = '';
    draw();
  }
  /** Whatever the user chooses ends the sweep. */
  function choose(next: Partial<Device>): void {
    sweep.stop();
    change(next);
  }

  const sweep = sweepButton(find('sweep'), (): Size => device, change);
  const showBuild = buildSlider(find, (count) => {
    built = count;
    draw();
  });
  const controls = [
    presetButtons(find, choose),
    numberFields(find, () => device, choose),
    resizeHandles(find, {
      size: () => device,
      resize: choose,
      hold(): number {
        sweep.stop();
        return (mostZoom = zoomNow());
      },
      letGo(): void {
        mostZoom = 1;
        draw();
      },
    }),
  ];
  find('rotate').addEventListener('click', () => {
    choose(turned(device));
  });
  find('fields').addEventListener('focusin', () => {
    sweep.stop();
  });
  for (const overlay of ['hits', 'safe']) {
    const box = find(`show-${overlay}`, 'input');
    box.addEventListener('change', () => (find(overlay).hidden = !box.checked));
  }
  const observer = new ResizeObserver(draw);
  observer.observe(room);

  return () => {
    observer.disconnect();
    sweep.dispose();
    preview?.dispose();
    root.remove();
  };
}
