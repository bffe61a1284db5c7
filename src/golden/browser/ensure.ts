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
import { messageOf } from '../../text/message.js';
import { findBrowser, findOnPath, thisMachine, type Machine } from './find.js';

/** The path of a Chromium-based browser, which is installed first if the machine has none. */
export async function ensureBrowser(machine: Machine = thisMachine(), ways: Installers = installers): Promise<string> {
  const own = findBrowser(machine);
  if (own) return own;

  const folder = downloadFolder(machine.home);
  const downloaded = await ways.findDownloaded(folder);
  if (downloaded && machine.isProgram(downloaded)) return downloaded;

  const failures: string[] = [];
  if (machine.isRoot && hasApt(machine)) {
    try {
      ways.installWithApt();
      const installed = findBrowser(machine);
      if (installed) return installed;
      failures.push('apt installed no browser.');
    } catch (error) {
      failures.push(`apt failed: ${messageOf(error)}`);
    }
  }
  try {
    return await ways.download(folder);
  } catch (error) {
    failures.push(`The download failed: ${messageOf(error)}`);
    throw new Error(
      [
        'No Chromium, Chrome or Edge was found, and none could be installed.',
        ...failures,
        'Set CHROME_PATH to a browser, or run:',
        `  ${installCommand(machine)}`,
      ].join('\n'),
      { cause: error },
    );
  }
}

function hasApt(machine: Machine): boolean {
  return findOnPath(['apt-get'], machine) !== undefined;
}

function installCommand(machine: Machine): string {
  if (machine.platform === 'win32') return 'winget install Google.Chrome';
  if (machine.platform === 'darwin') return 'brew install --cask google-chrome';
  if (hasApt(machine)) return `${machine.isRoot ? '' : 'sudo '}apt-get install chromium`;
  return `npx @puppeteer/browsers install chrome@stable --path "${downloadFolder(machine.home)}"`;
}

/** The ways to come by a browser on a machine that has none of its own. */
export interface Installers {
  findDownloaded(folder: string): Promise<string | undefined>;
  installWithApt(): void;
  download(folder: string): Promise<string>;
}

export const installers: Installers = { findDownloaded, installWithApt, download };

function downloadFolder(home: string): string {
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
