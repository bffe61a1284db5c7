import { clamp } from '../../../layout/geometry.js';
import type { Size } from '../../../layout/index.js';

const TALLEST = 9 / 21;
const WIDEST = 32 / 9;
const STOPS = [TALLEST, 9 / 16, 3 / 4, 1, 4 / 3, 16 / 9, 21 / 9, WIDEST];
const ONE_WAY_MS = 7000;

/** The same area in another shape. */
function reshaped({ width, height }: Size, aspect: number): Size {
  return { width: Math.sqrt(width * height * aspect), height: Math.sqrt((width * height) / aspect) };
}

export interface Sweep {
  stop(): void;
  dispose(): void;
}

/** Makes `button` start and stop a sweep to and fro. Under reduced motion, each press is one step instead. */
export function sweepButton(button: HTMLElement, size: () => Size, resize: (size: Size) => void): Sweep {
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  let frame: number | undefined;

  const stop = (): void => {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
    button.textContent = reducedMotion.matches ? 'Next shape' : 'Sweep';
    button.classList.remove('running');
  };
  const start = (from: Size): void => {
    const span = Math.log(WIDEST / TALLEST);
    const firstAngle = Math.acos(1 - 2 * clamp(Math.log(from.width / from.height / TALLEST) / span, 0, 1));
    const began = performance.now();
    const advance = (): void => {
      frame = requestAnimationFrame(advance);
      const angle = firstAngle + (Math.PI * (performance.now() - began)) / ONE_WAY_MS;
      // The sweep stops once its view is hidden.
      if (button.offsetParent) resize(reshaped(from, TALLEST * Math.exp((span * (1 - Math.cos(angle))) / 2)));
      else stop();
    };
    button.textContent = 'Stop';
    button.classList.add('running');
    advance();
  };

  button.addEventListener('click', () => {
    const from = size();
    if (frame !== undefined) stop();
    else if (!reducedMotion.matches) start(from);
    else resize(reshaped(from, STOPS.find((aspect) => aspect > (1.05 * from.width) / from.height) ?? TALLEST));
  });
  reducedMotion.addEventListener('change', stop);
  stop();
  return {
    stop,
    dispose(): void {
      stop();
      reducedMotion.removeEventListener('change', stop);
    },
  };
}
