import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Probe } from '../pages/probe.js';
import { inTurn, type Rig, type Row } from '../rig.js';

declare const probe: Probe;

export function sizes(): Promise<Row[]> {
  const rows = Object.entries({ 'dist/pocketcase.js': 64, 'dist/hook.js': 90 }).map(([file, limit]) => {
    const kilobytes = gzipSync(readFileSync(file)).length / 1000;
    return {
      what: `${file}, gzipped`,
      measured: `${kilobytes.toFixed(1)} kB`,
      target: `≤ ${limit}`,
      met: kilobytes <= limit,
    };
  });
  return Promise.resolve(rows);
}

export async function start(rig: Rig): Promise<Row[]> {
  const size = '1280x720@1';
  await rig.cacheCase(size);
  const timeOf = (contender: string) => (): Promise<number> =>
    rig.with(contender, size, (page) => page.evaluate(() => probe.firstFrameAt ?? NaN));
  const { ours, pixi, phaser } = await inTurn(5, {
    ours: timeOf('pocketcase'),
    pixi: timeOf('pixi'),
    phaser: timeOf('phaser'),
  });
  const measured = `${ours.toFixed(0)} ms; PixiJS ${pixi.toFixed(0)}, Phaser ${phaser.toFixed(0)}`;
  return [{ what: 'Navigation to first frame', measured, target: 'sooner', met: ours < Math.min(pixi, phaser) }];
}
