import '../../dist/pocketcase.full.js';
import type { PocketCase, Scene } from '../../src/element/index.js';
import { canvasGame, PRESSED, RELEASED } from './canvas-game.js';
import { chequerboard, deviceSize, movingFrame } from './game.js';
import { probe } from './probe.js';

function add(scene?: Scene, css = 'height: 100vh'): PocketCase {
  const element = document.body.appendChild(document.createElement('pocket-case'));
  element.style.cssText = css;
  return Object.assign(element, { scene, theme: 'black', keyboard: 'page' });
}

const withEffect = (scene: Scene, effect: string) => (): PocketCase => Object.assign(add(scene), { effect });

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
function answering(): Scene {
  let down = false;
  return {
    update: (input) => (down = input.held('a')),
    draw(screen): void {
      screen.clear((down ? PRESSED : RELEASED).index);
    },
  };
}

const MODES: Record<string, (detail: string) => PocketCase | Promise<PocketCase>> = {
  moving: () => add(moving),
  still: () => add(still),
  answering: () => add(answering()),
  canvas(kind) {
    // The game's loop starts first, and so runs before the case's in each frame, which is the worse order for lag.
    const canvas = canvasGame(kind);
    const element = add();
    element.append(canvas);
    return element;
  },
  cart: (pico8) => Object.assign(add(), { pico8 }),
  src: (src) => Object.assign(add(), { src }),
  lcd: withEffect(moving, 'lcd'),
  scanlines: withEffect(moving, 'scanlines'),
  ghost: withEffect(moving, 'ghost'),
  'still-effects': withEffect(still, 'lcd scanlines ghost'),
  offscreen: () => add(moving, 'height: 100vh; margin-top: 200vh'),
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

export async function start(mode: string, detail = ''): Promise<void> {
  await (
    await MODES[mode]?.(detail)
  )?.ready;
}
