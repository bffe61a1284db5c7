import '../../dist/pocketcase.js';
import type { PocketCase, Scene } from '../../src/element/index.js';
import { chequerboard, deviceSize, movingFrame } from './game.js';
import { probe } from './probe.js';

function add(scene: Scene, css = 'height: 100vh'): PocketCase {
  const element = document.body.appendChild(document.createElement('pocket-case'));
  element.style.cssText = css;
  return Object.assign(element, { scene, theme: 'black' });
}

const moving: Scene = {
  draw(screen): void {
    screen.pixels.set(movingFrame(probe.frames++));
  },
};
const still: Scene = {
  draw(screen): void {
    screen.pixels.set(chequerboard);
  },
};
const SMALL = 'float: left; width: 320px; height: 216px';

const MODES: Record<string, () => PocketCase | Promise<PocketCase>> = {
  moving: () => add(moving),
  still: () => add(still),
  offscreen: () => add(moving, 'height: 100vh; margin-top: 200vh'),
  one: () => add(moving, SMALL),
  thirty: () => Array.from({ length: 30 }, (_, index) => add(index === 29 ? moving : still, SMALL))[29] as PocketCase,
  drag() {
    const element = add(still);
    const resize = (): void => {
      element.style.width = `${(deviceSize.width - (probe.frames++ % 60) * 3) / devicePixelRatio}px`;
      requestAnimationFrame(resize);
    };
    resize();
    return element;
  },
  async hook() {
    const { hook } = (await import('../../dist/hook.js')) as typeof import('../../src/hook/index.js');
    return add(hook({ level: 40 }));
  },
};

export async function start(mode: string): Promise<void> {
  await (
    await MODES[mode]?.()
  )?.ready;
}
