import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'puppeteer-core';
import type { Probe } from './pages/probe.js';

declare const probe: Probe;

const WARM_UP_MS = 1200;
const SAMPLE_MS = 1500;
/** A contender that draws at all is timed over at least this many frames, however slow it is. */
const FEWEST_FRAMES = 20;

/** Milliseconds of CPU so far, by process id. */
type CpuTimes = Map<number, number>;

/** Milliseconds of CPU for each frame drawn; or for each sixtieth of a second if none is. */
export async function cpuPerFrame(
  frames: () => Promise<number>,
  cpu: () => Promise<CpuTimes> | CpuTimes,
): Promise<number> {
  const sample = async (): Promise<{ cpu: CpuTimes; frames: number; at: number }> => ({
    frames: await frames(),
    cpu: await cpu(),
    at: performance.now(),
  });
  await sleep(WARM_UP_MS);
  const before = await sample();
  let after;
  do {
    await sleep(SAMPLE_MS);
    after = await sample();
  } while (after.frames > before.frames && after.frames < before.frames + FEWEST_FRAMES);
  const spent = [...after.cpu].reduce((sum, [id, time]) => sum + time - (before.cpu.get(id) ?? 0), 0);
  return spent / (after.frames - before.frames || ((after.at - before.at) * 60) / 1000);
}

/** The same, in all of Chromium's processes. */
export async function chromiumCpuPerFrame(page: Page): Promise<number> {
  const session = await page.browser().target().createCDPSession();
  return cpuPerFrame(
    () => page.evaluate(() => probe.frames),
    async () => {
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      return new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime * 1000]));
    },
  );
}

/** Linux counts CPU time in hundredths of a second. */
const MS_A_CLOCK_TICK = 10;

/** The time of WebKitGTK's processes, as Linux tells it. No other WebKit may be running. */
export function webKitCpuTimes(): CpuTimes {
  const entries = readdirSync('/proc').flatMap((id): [number, number][] => {
    try {
      const [, name = '', rest = ''] = /\((.*)\) (.*)/.exec(readFileSync(`/proc/${id}/stat`, 'utf8')) ?? [];
      const [user, system] = rest.split(' ').slice(11, 13).map(Number) as [number, number];
      return /^(WebKit|MiniBrowser)/.test(name) ? [[Number(id), (user + system) * MS_A_CLOCK_TICK]] : [];
    } catch {
      // It is no process, or one that has just ended.
      return [];
    }
  });
  return new Map(entries);
}
