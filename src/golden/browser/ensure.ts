import { messageOf } from '../../text/message.js';
import { findBrowser, findOnPath } from './find.js';
import { downloadFolder, installers, type Installers } from './install.js';
import { thisMachine, type Machine } from './machine.js';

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
