import type { Input, PocketCase, Scene } from '../../src/element/index.js';
import { BUTTONS } from '../../src/layout/types.js';
import { type Rig, type Row } from '../rig.js';

declare function runFrames(count: number, buttons?: readonly (typeof BUTTONS)[number][]): void;

const MINUTE = 3600;

/** Lets the runner give frames as fast as they can be drawn, with seeded presses if it asks for them. */
function takeOverFrames(): void {
  let pending: FrameRequestCallback | undefined;
  let [frame, seed] = [0, 1];
  window.requestAnimationFrame = (callback): number => ((pending = callback), 1);
  const run: typeof runFrames = (count, buttons) => {
    const element = document.querySelector('pocket-case') as PocketCase;
    while (count-- > 0) {
      const button =
        buttons && count % 12 === 0 ? buttons[(seed = (seed * 48271) % 0x7fffffff) % buttons.length] : undefined;
      if (button) element.press(button);
      pending?.((++frame * 1000) / 60);
      if (button) element.release(button);
    }
  };
  Object.assign(window, { runFrames: run });
}

/** Milliseconds for an update and a draw, on the screen that the case gave the scene. */
function timeScene(count: number): number {
  const scene = (document.querySelector('pocket-case') as PocketCase).scene as Required<Scene>;
  const real = { ...scene };
  let input: Input | undefined;
  let screen: Parameters<Scene['draw']>[0] | undefined;
  Object.assign(scene, { update: (given: Input) => (input = given), draw: (given: typeof screen) => (screen = given) });
  runFrames(2);
  Object.assign(scene, real);
  const start = performance.now();
  for (let frame = 0; frame < count && input && screen; frame++) {
    scene.update(input);
    scene.draw(screen);
  }
  return input && screen ? (performance.now() - start) / count : NaN;
}

export function hook(rig: Rig): Promise<Row[]> {
  return rig.with(
    'pocketcase/hook',
    '220x140@1',
    async (page) => {
      const session = await page.createCDPSession();
      const run = (count: number, presses = false): Promise<void> =>
        page.evaluate(
          (...values) => {
            runFrames(...values);
          },
          count,
          presses ? BUTTONS.filter((button) => button !== 'menu') : undefined,
        );
      const heap = async (): Promise<number> => {
        await session.send('HeapProfiler.collectGarbage');
        return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
      };

      await run(MINUTE);
      const milliseconds = await page.evaluate(timeScene, 2000);

      await run(MINUTE, true);
      const early = await heap();
      for (let minute = 1; minute < 10; minute++) await run(MINUTE, true);
      const late = await heap();
      return [
        {
          what: "Hook's update and draw",
          measured: `${milliseconds.toFixed(2)} ms`,
          target: '< 0.5',
          met: milliseconds < 0.5,
        },

        {
          what: 'Heap after 1 and 10 minutes of play',
          measured: `${early.toFixed(2)} and ${late.toFixed(2)} MB`,
          target: 'within 0.5',
          met: late - early < 0.5,
        },
      ];
    },
    { prepare: takeOverFrames },
  );
}
