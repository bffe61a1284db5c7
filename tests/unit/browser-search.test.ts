import { describe, expect, test, vi } from 'vitest';
import { ensureBrowser } from '../../src/golden/browser/ensure.js';
import { findBrowser } from '../../src/golden/browser/find.js';
import { browserFlags } from '../../src/golden/browser/launch.js';

function machine(programs, overrides = {}) {
  const isProgram = (path) => programs.includes(path);
  return { platform: 'linux', env: { PATH: '/bin:/tools' }, home: '/home/me', isRoot: false, isProgram, ...overrides };
}

describe('finding a browser', () => {
  test('CHROME_PATH comes first, then PATH, then the usual places', () => {
    const programs = ['/mine', '/tools/google-chrome', '/usr/bin/chromium'];
    expect(findBrowser(machine(programs, { env: { CHROME_PATH: '/mine', PATH: '/tools' } }))).toBe('/mine');
    expect(findBrowser(machine(programs))).toBe('/tools/google-chrome');
    expect(findBrowser(machine(programs, { env: { CHROME_PATH: '' } }))).toBe('/usr/bin/chromium');
    expect(findBrowser(machine([]))).toBeUndefined();
  });

  test('a wrong CHROME_PATH is an error', () => {
    const mistaken = machine(['/usr/bin/chromium'], { env: { CHROME_PATH: '/gone' } });
    expect(() => findBrowser(mistaken)).toThrow('CHROME_PATH is "/gone"');
  });

  test.each([
    ['darwin', {}, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
    ['darwin', {}, '/home/me/Applications/Chromium.app/Contents/MacOS/Chromium'],
    ['win32', { PATH: 'C:\\a;D:\\b' }, 'D:\\b\\chrome.exe'],
    ['win32', { LOCALAPPDATA: 'C:\\Local' }, 'C:\\Local\\Google\\Chrome\\Application\\chrome.exe'],
    ['win32', { 'PROGRAMFILES(X86)': 'C:\\x86' }, 'C:\\x86\\Microsoft\\Edge\\Application\\msedge.exe'],
  ])('on %s with %j at %s', (platform, env, path) => {
    expect(findBrowser(machine([path], { platform, env }))).toBe(path);
  });
});

describe('getting a browser', () => {
  const offline = () => {
    throw new Error('offline');
  };
  const ways = (overrides = {}) => ({
    findDownloaded: async () => undefined,
    installWithApt: vi.fn(),
    download: vi.fn(async () => '/downloaded'),
    ...overrides,
  });

  test.each(['/bin/chromium', '/earlier'])('nothing is installed when there is %s', async (path) => {
    const installers = ways({ findDownloaded: async () => '/earlier' });
    expect(await ensureBrowser(machine([path, '/bin/apt-get'], { isRoot: true }), installers)).toBe(path);
    expect(installers.installWithApt).not.toHaveBeenCalled();
    expect(installers.download).not.toHaveBeenCalled();
  });

  test('root with apt installs chromium', async () => {
    const programs = ['/bin/apt-get'];
    const installers = ways({ installWithApt: () => programs.push('/usr/bin/chromium') });
    expect(await ensureBrowser(machine(programs, { isRoot: true }), installers)).toBe('/usr/bin/chromium');
  });

  test.each([
    [false, ['/bin/apt-get']],
    [true, []],
  ])('root: %s, with %j, downloads', async (isRoot, programs) => {
    const installers = ways();
    expect(await ensureBrowser(machine(programs, { isRoot }), installers)).toBe('/downloaded');
    expect(installers.installWithApt).not.toHaveBeenCalled();
  });

  test('a failed apt falls back on the download', async () => {
    const root = machine(['/bin/apt-get'], { isRoot: true });
    expect(await ensureBrowser(root, ways({ installWithApt: offline }))).toBe('/downloaded');
  });

  test.each([
    [{}, ['/bin/apt-get'], 'sudo apt-get install chromium'],
    [{ isRoot: true }, ['/bin/apt-get'], 'apt-get install chromium'],
    [{}, [], 'npx @puppeteer/browsers install'],
    [{ platform: 'darwin' }, [], 'brew install'],
    [{ platform: 'win32' }, [], 'winget install'],
  ])('when all fails on %j with %j, it gives the cause and %s', async (overrides, programs, command) => {
    const attempt = ensureBrowser(machine(programs, overrides), ways({ installWithApt: offline, download: offline }));
    await expect(attempt).rejects.toThrow(`offline\nSet CHROME_PATH to a browser, or run:\n  ${command}`);
  });
});

test('only root goes without the sandbox', () => {
  expect(browserFlags(1, true)).toContain('--no-sandbox');
  expect(browserFlags(1, false)).not.toContain('--no-sandbox');
});
