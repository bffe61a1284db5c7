import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'puppeteer-core';
import type { Probe } from '../pages/probe.js';
import { inTurn, type Rig, type Row } from '../rig.js';

declare const probe: Probe;
declare const calls: { gl: number; frames: number };

const ROUNDS = 3;
const WARM_UP_MS = 1200;
const WINDOW_MS = 1500;
const DESKTOP = '1920x1080@1';

/** Milliseconds of CPU, in all the browser's processes, for each frame drawn; or for each sixtieth of a second if none is. */
async function cpuPerFrame(page: Page): Promise<number> {
  const session = await page.browser().target().createCDPSession();
  const sample = async (): Promise<{ cpu: Map<number, number>; frames: number; at: number }> => {
    const frames = await page.evaluate(() => probe.frames);
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return { cpu: new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime * 1000])), frames, at: performance.now() };
  };
  await sleep(WARM_UP_MS);
  const before = await sample();
  await sleep(WINDOW_MS);
  const after = await sample();
  const cpu = [...after.cpu].reduce((sum, [id, time]) => sum + time - (before.cpu.get(id) ?? 0), 0);
  return cpu / (after.frames - before.frames || ((after.at - before.at) * 60) / 1000);
}

const cpuOf = (rig: Rig, contender: string, size: string) => (): Promise<number> =>
  rig.with(contender, size, cpuPerFrame);
const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

export async function frames(rig: Rig): Promise<Row[]> {
  const rows: Row[] = [];
  for (const size of [DESKTOP, '390x844@3']) {
    await rig.cacheCase(size);
    const { floor, ours, still, pixi, phaser } = await inTurn(ROUNDS, {
      floor: cpuOf(rig, 'floor', size),
      ours: cpuOf(rig, 'pocketcase', size),
      still: cpuOf(rig, 'pocketcase/still', size),
      pixi: cpuOf(rig, 'pixi', size),
      phaser: cpuOf(rig, 'phaser', size),
    });
    rows.push(
      { what: `${size}: the floor`, measured: `${floor.toFixed(2)} ms` },
      {
        what: `${size}: every pixel changes`,
        measured: `${times(ours / floor)} the floor`,
        target: '≤ 1.25×',
        met: ours <= 1.25 * floor,
      },
      { what: `${size}: PixiJS`, measured: `${times(pixi / ours)} ours`, target: '≥ 10×', met: pixi >= 10 * ours },
      { what: `${size}: Phaser`, measured: `${times(phaser / ours)} ours`, target: '≥ 10×', met: phaser >= 10 * ours },
      {
        what: `${size}: unchanged`,
        measured: `${times(still / floor)} the floor`,
        target: '≤ 0.2×',
        met: still <= 0.2 * floor,
      },
    );
  }
  return rows;
}

export async function drag(rig: Rig): Promise<Row[]> {
  const { floor, resizedFloor, ours } = await inTurn(ROUNDS, {
    floor: cpuOf(rig, 'floor', DESKTOP),
    resizedFloor: cpuOf(rig, 'floor/drag', DESKTOP),
    ours: cpuOf(rig, 'pocketcase/drag', DESKTOP),
  });
  return [
    {
      what: 'A new size in each frame',
      measured: `${times(ours / floor)} the floor`,
      target: '≤ 3×',
      met: ours <= 3 * floor,
    },
    { what: 'The same, beside a floor that is resized too', measured: times(ours / resizedFloor) },
  ];
}

export async function many(rig: Rig): Promise<Row[]> {
  const { one, thirty } = await inTurn(ROUNDS, {
    one: cpuOf(rig, 'pocketcase/one', DESKTOP),
    thirty: cpuOf(rig, 'pocketcase/thirty', DESKTOP),
  });
  return [
    {
      what: '30 cases, one animated',
      measured: `${times(thirty / one)} that one`,
      target: '≤ 1.5×',
      met: thirty <= 1.5 * one,
    },
  ];
}

function countCalls(): void {
  const counted = { gl: 0, frames: 0 };
  const wrap = (owner: object, name: string, kind: keyof typeof counted): void => {
    const real: unknown = Object.getOwnPropertyDescriptor(owner, name)?.value;
    if (typeof real !== 'function') return;
    Reflect.set(
      owner,
      name,
      new Proxy(real, { apply: (...call): unknown => (counted[kind]++, Reflect.apply(...call)) }),
    );
  };
  for (const name of Object.keys(WebGL2RenderingContext.prototype)) wrap(WebGL2RenderingContext.prototype, name, 'gl');
  wrap(window, 'requestAnimationFrame', 'frames');
  Object.assign(window, { calls: counted });
}

export async function idle(rig: Rig): Promise<Row[]> {
  const count = (contender: string, kind: keyof typeof calls, hide = false): Promise<number> => {
    const use = async (page: Page): Promise<number> => {
      if (hide) await page.browserContext().newPage();
      await sleep(200);
      const before = await page.evaluate(() => calls);
      await sleep(500);
      return (await page.evaluate(() => calls))[kind] - before[kind];
    };
    return rig.with(contender, '800x600@1', use, countCalls);
  };
  const counts = {
    'GL calls while unchanged': await count('pocketcase/still', 'gl'),
    'Frame callbacks off screen': await count('pocketcase/offscreen', 'frames'),
    'Frame callbacks in a hidden tab': await count('pocketcase', 'frames', true),
  };
  return Object.entries(counts).map(([what, total]) => ({
    what,
    measured: String(total),
    target: '0',
    met: total === 0,
  }));
}
