import type { Page } from 'puppeteer-core';
import type { PocketCase } from '../../src/element/index.js';
import { chromiumCpuPerFrame } from '../cpu-time.js';
import type { Probe } from '../pages/probe.js';
import { contender, inTurn, times, VIEWS, type Rig, type Row } from '../rig.js';

declare const probe: Probe;

export const ROUNDS = 3;
/** The most that a case may cost, as a multiple of the game's own page. */
export const MOST_OVER_BARE = 1.25;
/** The game's page, as `src` loads it. */
export const SRC = contender('pocketcase/src', '/?bare/2d');

/** The side of the game on the screen, in CSS pixels. It runs in the page. */
export function sideOfGame(): number {
  return ((document.querySelector('pocket-case') as PocketCase).layout?.game.width ?? NaN) / devicePixelRatio;
}

export function atMost(what: string, cost: number, base: number, limit: number): Row {
  const measured = `${times(cost / base)}: ${cost.toFixed(1)} ms over ${base.toFixed(1)}`;
  return { what, measured, target: `≤ ${limit}×`, met: cost / base <= limit };
}

const cpuOf = (rig: Rig, name: string, size: string) => (): Promise<number> =>
  rig.with(name, size, chromiumCpuPerFrame);

/** The game's own page, with the game as large as a contender shows it. */
async function bareLike(rig: Rig, ours: string, size: string, kind = '2d'): Promise<() => Promise<number>> {
  const side = await rig.with(ours, size, (page) => page.evaluate(sideOfGame));
  return cpuOf(rig, contender(`bare/${kind}`, side), size);
}

async function inEachView(measure: (size: string) => Promise<Row[]>): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [view, size] of Object.entries(VIEWS)) {
    for (const row of await measure(size)) rows.push({ ...row, what: `${view}: ${row.what}` });
  }
  return rows;
}

export function frames(rig: Rig): Promise<Row[]> {
  return inEachView(async (size) => {
    await rig.cacheCase(size);
    const cost = await inTurn(ROUNDS, {
      floor: cpuOf(rig, 'floor', size),
      bare: await bareLike(rig, 'pocketcase', size),
      canvas: cpuOf(rig, 'pocketcase/canvas/2d', size),
      scene: cpuOf(rig, 'pocketcase', size),
      still: cpuOf(rig, 'pocketcase/still', size),
      bareWebGl: await bareLike(rig, 'pocketcase', size, 'webgl'),
      webGl: cpuOf(rig, 'pocketcase/canvas/webgl', size),
      bareSrc: await bareLike(rig, SRC, size),
      src: cpuOf(rig, SRC, size),
    });
    return [
      { what: 'a plain picture of a case behind the game', measured: times(cost.floor / cost.bare) },
      atMost('a child canvas, over its bare page', cost.canvas, cost.bare, MOST_OVER_BARE),
      atMost('a child WebGL canvas', cost.webGl, cost.bareWebGl, MOST_OVER_BARE),
      atMost('a scene', cost.scene, cost.bare, MOST_OVER_BARE),
      atMost('a src game', cost.src, cost.bareSrc, MOST_OVER_BARE),
      atMost('a still picture, over the moving one', cost.still, cost.scene, 0.2),
    ];
  });
}

/** Without the redrawing of the whole window, what is left is the case's own work. */
export async function changes(rig: Rig): Promise<Row[]> {
  const cpu = (name: string) => (): Promise<number> =>
    rig.with(name, VIEWS.desktop, chromiumCpuPerFrame, { redrawsChanges: true });
  const { bare, ...ours } = await inTurn(ROUNDS, {
    bare: cpu(contender('bare/2d', await rig.with('pocketcase', VIEWS.desktop, (page) => page.evaluate(sideOfGame)))),
    'a child canvas': cpu('pocketcase/canvas/2d'),
    'a scene': cpu('pocketcase'),
    'a src game': cpu(SRC),
  });
  return Object.entries(ours).map(([what, cost]) => ({
    what: `Redrawing only what changed: ${what}`,
    measured: `${cost.toFixed(1)} ms; the bare page ${bare.toFixed(1)}`,
  }));
}

/** An export shows each image with `putImageData`, and its own page has no probe. It runs in every frame of the page. */
function countImages(): void {
  const { prototype } = CanvasRenderingContext2D;
  const { putImageData } = prototype;
  if (parent === window) Object.assign(window, { probe: { frames: 0 } });
  prototype.putImageData = function (...values: unknown[]): void {
    (top as unknown as { probe: Probe }).probe.frames++;
    Reflect.apply(putImageData, this, values);
  };
}

/** How long a real cart shows PICO-8's start-up screens, at most, in images. */
const BOOT_IMAGES = 100;

export function cart(rig: Rig): Promise<Row[]> {
  const { name, page, script } = rig.cart;
  const play = async (opened: Page): Promise<number> => {
    // PICO-8's own page waits for a click on its picture.
    await opened.evaluate(() => document.querySelector<HTMLElement>('#p8_container, .p8_start_button')?.click());
    await opened.waitForFunction((count) => probe.frames > count, { polling: 200, timeout: 90_000 }, BOOT_IMAGES);
    return chromiumCpuPerFrame(opened);
  };
  return inEachView(async (size) => {
    const cost = await inTurn(ROUNDS, {
      own: () => rig.with(page, size, play, { prepare: countImages }),
      ours: () => rig.with(contender('pocketcase/cart', script), size, play, { prepare: countImages }),
    });
    return [atMost(`${name}, over its own page`, cost.ours, cost.own, 1)];
  });
}

export async function peers(rig: Rig): Promise<Row[]> {
  const size = VIEWS.desktop;
  await rig.cacheCase(size);
  const { ours, ...others } = await inTurn(ROUNDS, {
    ours: cpuOf(rig, 'pocketcase', size),
    PixiJS: cpuOf(rig, 'pixi', size),
    Phaser: cpuOf(rig, 'phaser', size),
  });
  return Object.entries(others).map(([name, cost]) => ({
    what: `${name} drawing the case and the game`,
    measured: `${times(cost / ours)} ours`,
  }));
}

export async function effects(rig: Rig): Promise<Row[]> {
  const cpu = (mode: string): (() => Promise<number>) => cpuOf(rig, `pocketcase/${mode}`, VIEWS.desktop);
  const { plain, ...each } = await inTurn(ROUNDS, {
    plain: cpu('moving'),
    lcd: cpu('lcd'),
    scanlines: cpu('scanlines'),
    ghost: cpu('ghost'),
  });
  return [
    ...Object.entries(each).map(([name, cost]) => ({ what: `With ${name}`, measured: `${times(cost / plain)} none` })),
    atMost('A still picture with all three', await cpu('still-effects')(), plain, 0.2),
  ];
}

export async function drag(rig: Rig): Promise<Row[]> {
  const { moving, dragged } = await inTurn(ROUNDS, {
    moving: cpuOf(rig, 'pocketcase', VIEWS.desktop),
    dragged: cpuOf(rig, 'pocketcase/drag', VIEWS.desktop),
  });
  return [atMost('A new size in each frame, over a moving game', dragged, moving, 3)];
}
