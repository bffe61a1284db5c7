import { setTimeout as sleep } from 'node:timers/promises';
import { launchWebKit, type WebKitSession } from '../../src/golden/browser/webkit-driver.js';
import { parseSize } from '../../src/golden/views.js';
import { cpuPerFrame, webKitCpuTimes } from '../cpu-time.js';
import { contender, inTurn, VIEWS, type Rig, type Row } from '../rig.js';
import { atMost, MOST_OVER_BARE, ROUNDS, sideOfGame, SRC } from './cpu.js';

const LOAD_PATIENCE = { tries: 300, pauseMs: 100 };

async function inView(rig: Rig, view: string, size: string, session: WebKitSession): Promise<Row[]> {
  const { width, height } = parseSize(size);
  const ask = <Value>(expression: string): Promise<Value> =>
    session.send('POST', '/execute/sync', { script: `return ${expression}`, args: [] });
  const open = async (name: string): Promise<void> => {
    await session.send('POST', '/url', { url: rig.url(name) });
    for (let tries = 0; !(await ask('!!window.probe?.firstFrameAt')); tries++) {
      if (tries === LOAD_PATIENCE.tries) throw new Error(`${name} drew nothing in WebKit.`);
      await sleep(LOAD_PATIENCE.pauseMs);
    }
  };
  const cpuOf = (name: string) => async (): Promise<number> => {
    await open(name);
    return cpuPerFrame(() => ask('probe.frames'), webKitCpuTimes);
  };
  const bareLike = async (ours: string): Promise<() => Promise<number>> => {
    await open(ours);
    return cpuOf(contender('bare/2d', await ask<number>(`(${sideOfGame.toString()})()`)));
  };

  await session.send('POST', '/window/rect', {
    width,
    height: height + (await ask<number>('outerHeight - innerHeight')),
  });
  const cost = await inTurn(ROUNDS, {
    bare: await bareLike('pocketcase'),
    canvas: cpuOf('pocketcase/canvas/2d'),
    scene: cpuOf('pocketcase'),
    bareSrc: await bareLike(SRC),
    src: cpuOf(SRC),
  });
  return [
    atMost(`WebKit, ${view}: a child canvas`, cost.canvas, cost.bare, MOST_OVER_BARE),
    atMost(`WebKit, ${view}: a scene`, cost.scene, cost.bare, MOST_OVER_BARE),
    atMost(`WebKit, ${view}: a src game`, cost.src, cost.bareSrc, MOST_OVER_BARE),
  ];
}

export async function webkit(rig: Rig): Promise<Row[]> {
  await rig.closeBrowser();
  const rows: Row[] = [];
  for (const [view, size] of Object.entries(VIEWS)) {
    const webKit = await launchWebKit(parseSize(size).ratio);
    try {
      rows.push(...(await inView(rig, view, size, await webKit.newSession())));
    } finally {
      await webKit.close();
    }
  }
  return rows;
}
