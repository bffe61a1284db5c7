import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundleElement } from '../../scripts/bundle-element.js';
import type { Probe } from '../pages/probe.js';
import { inTurn, VIEWS, type Rig, type Row } from '../rig.js';

declare const probe: Probe;

/** Ceilings in kB, gzipped. */
const ELEMENT_CEILING = 64;
const HOOK_CEILING = 90;

function sizeRow(what: string, code: string | Buffer, ceiling?: number): Row {
  const kilobytes = gzipSync(code).length / 1000;
  const row = { what: `${what}, gzipped`, measured: `${kilobytes.toFixed(1)} kB` };
  return ceiling === undefined ? row : { ...row, target: `≤ ${ceiling}`, met: kilobytes <= ceiling };
}

export async function sizes(): Promise<Row[]> {
  const fileRow = (file: string, ceiling?: number): Row => sizeRow(file, readFileSync(file), ceiling);
  return [
    fileRow('dist/pocketcase.js', ELEMENT_CEILING),
    sizeRow("import 'pocketcase' through Vite", (await bundleElement(process.cwd())).join(''), ELEMENT_CEILING),
    fileRow('dist/pocketcase.extras.js'),
    fileRow('dist/kit.js'),
    fileRow('dist/hook.js', HOOK_CEILING),
  ];
}

export async function start(rig: Rig): Promise<Row[]> {
  const size = VIEWS.desktop;
  const timeOf = (contender: string) => (): Promise<number> =>
    rig.with(contender, size, (page) => page.evaluate(() => probe.firstFrameAt ?? NaN));
  const { ours, bare } = await inTurn(5, { ours: timeOf('pocketcase'), bare: timeOf('bare/2d') });
  return [{ what: 'Navigation to first frame', measured: `${ours.toFixed(0)} ms; the bare page ${bare.toFixed(0)}` }];
}
