import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { median, type Row } from '../rig.js';

const CALLS = 5000;

/** In a process of its own, so that Node runs the built file as it is, without the loader's slower bindings. */
export function layout(): Promise<Row[]> {
  const script = `
    import { layoutCase } from '${pathToFileURL(resolve('dist/lib/layout/index.js')).href}';
    const round = () => {
      const start = performance.now();
      for (let i = 0; i < ${CALLS}; i++) layoutCase({ width: 600 + (i % 1500), height: 1080 + (i % 7) });
      return ((performance.now() - start) * 1000) / ${CALLS};
    };
    console.log(JSON.stringify(Array.from({ length: 7 }, round)));`;
  const microseconds = median(
    JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })) as number[],
  );
  return Promise.resolve([
    { what: 'layoutCase', measured: `${microseconds.toFixed(1)} µs`, target: '< 50', met: microseconds < 50 },
  ]);
}
