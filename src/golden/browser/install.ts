import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import {
  Browser,
  BrowserTag,
  detectBrowserPlatform,
  getInstalledBrowsers,
  install,
  resolveBuildId,
} from '@puppeteer/browsers';

/** The ways to come by a browser on a machine that has none of its own. */
export interface Installers {
  findDownloaded(folder: string): Promise<string | undefined>;
  installWithApt(): void;
  download(folder: string): Promise<string>;
}

export const installers: Installers = { findDownloaded, installWithApt, download };

export function downloadFolder(home: string): string {
  return join(home, '.cache', 'pocketcase');
}

async function findDownloaded(cacheDir: string): Promise<string | undefined> {
  const downloads = await getInstalledBrowsers({ cacheDir });
  return downloads.find(({ browser }) => browser === Browser.CHROME)?.executablePath;
}

function installWithApt(): void {
  console.error('No browser found. Installing chromium with apt.');
  for (const args of [['update'], ['install', '-y', '--no-install-recommends', 'chromium']]) {
    execFileSync('apt-get', ['-qq', '-o', 'DPkg::Lock::Timeout=120', ...args], {
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
}

async function download(cacheDir: string): Promise<string> {
  const platform = detectBrowserPlatform();
  if (!platform) throw new Error(`there is no Chrome for ${process.platform} on ${process.arch}`);
  console.error(`No browser found. Downloading Chrome to ${cacheDir}.`);
  const buildId = await resolveBuildId(Browser.CHROME, platform, BrowserTag.STABLE);
  return (await install({ browser: Browser.CHROME, buildId, cacheDir })).executablePath;
}
