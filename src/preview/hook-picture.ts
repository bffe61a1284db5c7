import { hook } from '../hook/index.js';
import { memoryHost, Screen, type Input } from '../kit/index.js';

/** Long enough for the level's sign to leave. */
const SETTLING_TICKS = 300;

/** Hook's first level at rest, as palette indexes. */
export function hookPicture(): Uint8Array {
  const never = (): boolean => false;
  const pointer = { x: 0, y: 0, pressed: false, held: false, released: false };
  const idle: Input = { presses: [], pressed: never, held: never, repeated: never, pointer };
  const [scene, screen] = [hook({ level: 1, save: false }), new Screen()];
  scene.start?.(memoryHost());
  for (let tick = 0; tick < SETTLING_TICKS; tick++) scene.update?.(idle);
  scene.draw(screen);
  scene.stop?.();
  return screen.pixels;
}
