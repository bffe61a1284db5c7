import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { inTurn, type Rig, type Row } from '../rig.js';

const VIEWS = 8;
const viewsOf = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${900 + index * 3}x${600 + index}@1`);

/** A whole run in a process of its own: browser, shots, audit, comparison and report. */
async function run(rig: Rig, count: number, update = false): Promise<{ seconds: number; megabytes: number }> {
  const options = { page: rig.url('pocketcase/hook'), views: viewsOf(count), cwd: rig.folder, update };
  const script = `
    import { runGolden } from '${pathToFileURL(resolve('dist/lib/golden/index.js')).href}';
    let heap = 0;
    const onShot = (_, done, total) => {
      if (done < total) return;
      gc();
      gc();
      heap = process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    };
    const start = performance.now();
    if (!(await runGolden({ ...${JSON.stringify(options)}, onShot })).ok) throw new Error('The golden run failed');
    console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, megabytes: heap / 1e6 }));`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', '--input-type=module', '-e', script]);
  return JSON.parse(stdout) as { seconds: number; megabytes: number };
}

/** The usual way, which also starts its browser once, and neither audits nor compares. */
async function pageForEachView(rig: Rig): Promise<number> {
  const start = performance.now();
  for (const view of viewsOf(VIEWS)) {
    writeFileSync(join(rig.folder, 'plain.png'), await rig.with('pocketcase/hook', view, (page) => page.screenshot()));
  }
  await rig.closeBrowser();
  return (performance.now() - start) / 1000;
}

export async function golden(rig: Rig): Promise<Row[]> {
  await rig.closeBrowser();
  await run(rig, 10 * VIEWS, true);
  const { ours, plain } = await inTurn(3, {
    ours: async () => (await run(rig, VIEWS)).seconds,
    plain: () => pageForEachView(rig),
  });
  const [few, many] = [await run(rig, VIEWS), await run(rig, 10 * VIEWS)];
  const [longer, larger] = [many.seconds / ours, many.megabytes / few.megabytes];
  return [
    {
      what: `A golden run of ${VIEWS} views`,
      measured: `${ours.toFixed(1)} s, ${(plain / ours).toFixed(1)}× as fast as a page for each`,
      target: '≥ 2×',
      met: plain >= 2 * ours,
    },
    {
      what: 'Ten times the views',
      measured: `${longer.toFixed(1)}× the time, ${larger.toFixed(2)}× the live memory`,
      target: '≤ 10×, ≤ 1.2×',
      met: longer <= 10 && larger <= 1.2,
    },
  ];
}
