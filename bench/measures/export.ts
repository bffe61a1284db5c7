import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { times, type Rig, type Row } from '../rig.js';

const MB = 1_000_000;
/** Makes the command print its peak memory, in kB, as its last line. */
const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;

/** A folder with a page, and files of which a fifth are scripts that name the rest. */
function writeFolder(folder: string, files: number, bytes: number): void {
  const each = Math.round(bytes / files);
  let page = '<!doctype html><canvas></canvas>';
  for (let file = 0; file < files; file++) {
    if (file % 5 > 0) writeFileSync(join(folder, `${file}.png`), randomBytes(each));
    else {
      const line = (at: number): string => `load('${file + 1 + (at % 4)}.png', ${at * 7919});\n`;
      const lines = Array.from({ length: Math.ceil(each / line(each / 25).length) }, (_, at) => line(at));
      writeFileSync(join(folder, `${file}.js`), lines.join(''));
      page += `<script src="${file}.js"></script>`;
    }
  }
  writeFileSync(join(folder, 'index.html'), page);
}

/** A page that holds all of its data, as some engines write. */
function writePage(folder: string, bytes: number): void {
  const data = randomBytes(bytes * 0.75).toString('base64');
  writeFileSync(join(folder, 'index.html'), `<!doctype html><canvas></canvas><script>start('${data}')</script>`);
}

interface Cost {
  seconds: number;
  megabytes: number;
}

function costOf(rig: Rig, out: string, write: (folder: string) => void): Cost {
  const folder = join(rig.folder, 'exported');
  mkdirSync(folder);
  write(folder);
  const command = ['--import', REPORT_MEMORY, resolve('dist/lib/cli/index.js'), 'export', folder, '--out', out];
  const start = performance.now();
  const printed = execFileSync(process.execPath, command, { cwd: rig.folder, encoding: 'utf8', stdio: 'pipe' });
  const seconds = (performance.now() - start) / 1000;
  rmSync(folder, { recursive: true });
  return { seconds, megabytes: Number(printed.trim().split('\n').at(-1)) / 1000 };
}

function tenTimes(what: string, cost: (scale: number) => Cost): Row {
  const [one, ten] = [cost(1), cost(10)];
  const [longer, larger] = [ten.seconds / one.seconds, ten.megabytes / one.megabytes];
  return {
    what,
    measured: `${ten.seconds.toFixed(1)} s, ${ten.megabytes.toFixed(0)} MB: ${times(longer)} and ${times(larger)} a tenth's`,
    target: '≤ 10× each',
    met: longer <= 10 && larger <= 10,
  };
}

export async function exporting(rig: Rig): Promise<Row[]> {
  await rig.closeBrowser();
  const zip = (files: number, bytes: number): Cost =>
    costOf(rig, 'out.zip', (folder) => {
      writeFolder(folder, files, bytes);
    });
  return [
    tenTimes('export: 100 MB in 50 files, to a zip', (scale) => zip(50, scale * 10 * MB)),
    tenTimes('export: 50 MB in 2,000 files, to a zip', (scale) => zip(scale * 200, scale * 5 * MB)),
    tenTimes('export: one page of 100 MB, to a page', (scale) =>
      costOf(rig, 'out.html', (folder) => {
        writePage(folder, scale * 10 * MB);
      }),
    ),
  ];
}
