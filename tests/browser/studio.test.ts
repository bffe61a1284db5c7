import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { decode, encode } from 'fast-png';
import { afterAll, expect, test } from 'vitest';
import { formatLevel, parseLevel } from '../../src/hook/index.js';
import { colours, fitPalette, readPalette, simulateBlindness, themes } from '../../src/palette/index.js';
import { parseTheme } from '../../src/palette/themes.js';
import { BLANK_SEA } from '../../src/site/studio/levels/edits.js';
import { fromQuery } from '../../src/site/studio/palettes/address.js';
import { useBrowser } from '../support/browser.js';
import { useSite } from '../support/site.js';

const { open } = useBrowser();
const folder = mkdtempSync(join(tmpdir(), 'pocketcase-studio-'));
const failures = [];
let site;

/** PICO-8's colours, dimmed and backwards, so that none is a default and fitting has work to do. */
const DUSK = colours
  .map((hex) => `#${(((parseInt(hex.slice(1), 16) >> 1) & 0x7f7f7f) + 0x201030).toString(16)}`)
  .reverse();
const NAME = '<img src=x> & "dusk"';
const channels = (hex) => hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
const GPL = `GIMP Palette\r\nName: ${NAME}\r\n${DUSK.map((hex) => channels(hex).join(' ')).join('\r\n')}`;

useSite((url) => (site = url));
afterAll(() => rmSync(folder, { recursive: true }));

/** The window is short, so that the large case is mostly out of sight and at rest. */
function openStudio(query = '', width = 600) {
  const prepare = (page) => page.on('console', (line) => line.type() === 'error' && failures.push(line.text()));
  return open(`${site}studio/${query}`, { width, height: 400, prepare });
}
const text = (page, selector) => page.$eval(selector, (element) => element.textContent);
const palette = (page) => page.$eval('#live', (live) => live.palette);
const roles = (page) => page.$eval('#live', (live) => JSON.parse(live.getAttribute('theme')).roles);

async function press(page, selector, key = 'Space') {
  await page.focus(selector);
  await page.keyboard.press(key);
}

async function drop(page, name, content) {
  const path = join(folder, name);
  writeFileSync(path, content);
  const session = await page.createCDPSession();
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
}

function coloursOf(png) {
  const { data, channels: step } = decode(png);
  const found = new Set();
  for (let at = 0; at < data.length; at += step) found.add((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]);
  return [...found].map((value) => `#${value.toString(16).padStart(6, '0')}`).sort();
}

/** The case as the browser shows it, at one size, with the game left blank since it moves. */
async function casePicture(page) {
  const element = await page.$('pocket-case');
  await element.evaluate(async (each) => {
    await customElements.whenDefined('pocket-case');
    each.style.cssText = 'position: fixed; z-index: 9; inset: 0; width: 240px; height: 400px';
    each.scene = { draw: (screen) => screen.pixels.forEach((_, at) => (screen.pixels[at] = at % 16)) };
    await each.ready;
    for (let frames = 0; frames < 4; frames++) await new Promise(requestAnimationFrame);
  });
  return element.screenshot({ captureBeyondViewport: false });
}

test('a dropped file, swapped and repainted, looks the same from its link and from its snippet', async () => {
  const page = await openStudio();
  await drop(page, 'dusk.gpl', GPL);
  await expect.poll(() => text(page, '#palette-name')).toBe(NAME);
  expect(await page.$('img')).toBeNull();
  expect(await palette(page)).toEqual(fitPalette(DUSK));
  await press(page, '#order input');
  expect(await palette(page)).toEqual(DUSK);

  await press(page, '#slots button:nth-child(1)');
  await press(page, '#slots button:nth-child(3)');
  const swapped = [DUSK[2], DUSK[1], DUSK[0], ...DUSK.slice(3)];
  await press(page, '.themes :checked', 'ArrowRight');
  expect(await page.$eval('#themes :checked', ({ value }) => value)).toBe('orange');
  await press(page, '#paints [value=blue]');
  await press(page, '#roles [value=pad]');
  await press(page, '#paints [value=green]');
  const edited = { ...themes[9].roles, shell: 12, pad: 11 };
  expect([await palette(page), await roles(page)]).toEqual([swapped, edited]);

  await page.browserContext().overridePermissions(site, ['clipboard-read', 'clipboard-sanitized-write']);
  const copied = async (what) => {
    await press(page, `#copy-${what}`);
    await expect.poll(() => text(page, '#exported')).toContain(`Copied the ${what}`);
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const [snippet, link] = [await copied('snippet'), await copied('link')];
  await expect.poll(() => page.url()).toBe(link);

  const session = await page.browser().target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath: folder,
    browserContextId: page.browserContext().id,
  });
  const files = [];
  for (const [at, ending] of ['-theme.json', '.hex', '.gpl', '-sheet.png'].entries()) {
    await press(page, `#downloads :nth-child(${at + 1})`);
    const path = join(folder, `img-src-x-dusk${ending}`);
    await expect.poll(() => existsSync(path) && readFileSync(path).length, { timeout: 20_000 }).toBeTruthy();
    files.push(readFileSync(path));
  }
  expect(parseTheme(String(files[0])).roles).toEqual(edited);
  expect(readPalette(files[1]).colors).toEqual(swapped);
  expect(readPalette(files[2])).toMatchObject({ name: NAME, colors: swapped });
  expect(decode(files[3]).width).toBeGreaterThan(4 * 128);

  await page.goto(link);
  expect([await text(page, '#palette-name'), await palette(page), await roles(page)]).toEqual([NAME, swapped, edited]);
  const shown = await casePicture(page);
  expect(coloursOf(shown)).toEqual(swapped.toSorted());
  await page.goto('about:blank');

  const blank = await open();
  await blank.evaluate((html) => {
    const imports = { './pocketcase.js': '/src/element/index.ts', './hook.js': '/src/hook/index.ts' };
    document.write(`<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>${html}`);
    document.close();
  }, snippet);
  await blank.waitForFunction(() => document.querySelector('pocket-case').scene);
  expect(Buffer.compare(decode(await casePicture(blank)).data, decode(shown).data)).toBe(0);
  expect(failures.splice(0)).toEqual([]);
});

test('a weak pair gets a warning and a fix, which can be undone; colour blindness spares the exports', async () => {
  const page = await openStudio(`?roles=red.padIcon.${themes[8].roles.pad}`);
  expect(await text(page, '#contrasts .weak')).toContain('1.0:1 is under 3:1 pad icon on pad');
  await press(page, '#contrasts .weak button');
  expect(await page.$('#contrasts .weak')).toBeNull();
  await page.keyboard.down('Control');
  await page.keyboard.press('z');
  await page.keyboard.up('Control');
  expect(await text(page, '#verdict')).toContain('under 3:1');
  await press(page, '[data-history=redo]');
  expect(await text(page, '#verdict')).toContain('passes all');

  await press(page, '#visions [value=deuteranopia]');
  expect(await palette(page)).toEqual(simulateBlindness(colours, 'deuteranopia'));
  expect(await text(page, '#snippet')).toContain(colours[8]);

  await press(page, '.masthead [href="#sizes"]', 'Enter');
  await page.waitForSelector('#sizes-view button', { visible: true });
  // As when the address has not caught up yet: the two entries then differ in more than their fragments.
  await page.evaluate(() => history.replaceState(null, '', '?other#sizes'));
  await page.goBack();
  await page.waitForSelector('#live', { visible: true });
  await expect.poll(() => page.url()).toContain('vision=deuteranopia');
});

test('on a phone, bad links and files get a message and lose nothing, and axe finds nothing', async () => {
  const page = await openStudio('?theme=blue&palette=123456', 320);
  expect(await text(page, '#problem')).toContain('its palette should be 16 hex colours');
  expect([await palette(page), await roles(page)]).toEqual([colours, themes[8].roles]);

  await page.type('#codes', '102010 #506030');
  await press(page, '#paste button');
  const pasted = fitPalette(['#102010', '#506030']);
  expect([await text(page, '#problem'), await palette(page)]).toEqual(['', pasted]);
  expect(await page.$$eval('#verdict .warn', (notes) => notes.length)).toBeGreaterThan(1);

  writeFileSync(join(folder, 'notes.txt'), 'Buy milk');
  const [chooser] = await Promise.all([page.waitForFileChooser(), press(page, '#pick')]);
  await chooser.accept([join(folder, 'notes.txt')]);
  await expect.poll(() => text(page, '#problem')).toContain('notes.txt was not used.');
  expect(await palette(page)).toEqual(pasted);

  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false, preload: false }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(failures.splice(0)).toEqual([]);
});

test.each([
  'palette=',
  'theme=<b>',
  'theme=16',
  'roles=red.constructor.3',
  'roles=red.pad.16',
  'roles=red.pad',
  'vision=x',
])('a link with %s is refused by name', (query) => {
  expect(() => fromQuery(query)).toThrow(`its ${query.split('=')[0]}`);
});

test('a dropped picture takes the place of Hook, or of the palette if that was meant', async () => {
  const page = await openStudio(`?palette=${colours.with(4, colours[3]).join('-').replaceAll('#', '')}`);
  const data = Uint8Array.from({ length: 48 * 40 }, (_, at) => [3, 4, 7][(at + Math.floor(at / 48)) % 3]);
  const png = encode({ width: 48, height: 40, data, channels: 1, palette: colours.map(channels) });
  await page.evaluate(
    (bytes) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([Uint8Array.from(bytes)], '<b>.png', { type: 'image/png' }));
      dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
    },
    [...png],
  );
  await expect.poll(() => text(page, '#guess')).toContain('<b>.png was taken as the game.');
  expect(await text(page, '#verdict')).toMatch(
    /Forest \(3\) and brown \(4\) meet in [\d,]+ places, and both become #008751/,
  );
  const shown = await page.$eval('#live', async (live) => [
    ...new Uint8Array(await (await live.screenshot({ case: false })).arrayBuffer()),
  ]);
  expect(coloursOf(Uint8Array.from(shown))).toEqual([colours[3], colours[7]]);

  await press(page, '#guess button');
  await expect.poll(() => text(page, '#palette-name')).toBe('<b>');
  expect(await page.$eval('#live', (live) => live.screen)).toBe('128x128');
});

test('the Sizes view keeps its state in the address, beside the palette and with no history entries', async () => {
  const page = await openStudio('?theme=blue#sizes?width=200&height=tall&ratio=1');
  const part = (name) => `[data-part="${name}"]`;
  const size = async () => [await text(page, part('width-ruler')), await text(page, part('height-ruler'))];
  await expect.poll(size).toEqual(['200', '844']);
  const entries = await page.evaluate(() => history.length);
  for (const name of ['rotate', 'show-hits']) await press(page, part(name));
  await press(page, part('slider'), 'Home');
  const address = `${site}studio/?theme=blue#sizes?width=844&height=200&ratio=1&show=hits&parts=0`;
  await expect.poll(() => page.url()).toBe(address);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.reload();
  await expect.poll(size).toEqual(['844', '200']);
  expect(await text(page, part('step'))).toMatch(/^0 of/);
  expect(await page.$eval(part('hits'), (hits) => hits.hidden)).toBe(false);
  await page.goto(`${site}studio/?theme=blue#sizes`);
  await expect.poll(size).toEqual(['390', '844']);
});

const editorPart = (name) => `.levels [data-part="${name}"]`;
const edited = async (page) => parseLevel(await text(page, editorPart('text')));

async function openEditor(fragment = '#levels') {
  const prepare = (page) => page.on('console', (line) => line.type() === 'error' && failures.push(line.text()));
  const page = await open(`${site}studio/${fragment}`, { width: 390, height: 640, touch: true, prepare });
  await page.waitForSelector('[role=gridcell]');
  return page;
}

test('a level is painted by touch and by keys, judged, kept over a reload, and won by its solution', async () => {
  const page = await openEditor();
  const { x, y, width, height } = await (await page.$(editorPart('grid'))).boundingBox();
  const middleOf = (column, row) => [x + ((column + 0.5) * width) / 16, y + ((row + 0.5) * height) / 12];
  await page.touchscreen.touchStart(...middleOf(8, 10));
  await page.touchscreen.touchMove(...middleOf(8, 0));
  await page.touchscreen.touchEnd();
  expect((await edited(page)).rows.map((row) => row[8]).join('')).toBe('#'.repeat(12));
  expect(await page.evaluate(() => scrollY)).toBe(0);

  for (const key of ['ArrowRight', 'f']) await page.keyboard.press(key);
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Fish, column 10, row 1');
  await expect.poll(() => text(page, editorPart('headline'))).toBe('It cannot be won');
  for (const key of ['ArrowLeft', 'Delete']) await page.keyboard.press(key);
  await expect.poll(() => text(page, editorPart('verdict'))).toMatch(/won in 1 cast.*nearest wanted creature/s);
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run('.editor'))).violations).toEqual([]);

  await press(page, editorPart('watch'));
  await page.waitForFunction(() => /solved/i.test(document.querySelector('.trial pocket-case').shadowRoot.textContent));
  await page.keyboard.press('Escape');
  await page.waitForSelector('.trial pocket-case', { hidden: true });

  await page.reload();
  await page.waitForSelector('[role=gridcell]');
  for (let step = 0; step < 3; step++) await press(page, editorPart('undo'));
  expect(await edited(page)).toEqual(BLANK_SEA);
  expect(failures).toEqual([]);
});

test('a dropped level is shared as a link, which plays, survives damage and opens in the editor', async () => {
  const page = await openEditor();
  const level = parseLevel(`id: mine\nname: ${NAME} 海\nidea: A secret.\ngoal: fish 1\n\n@f`);
  await drop(page, 'mine.txt', formatLevel(level));
  await expect.poll(() => edited(page)).toEqual(level);
  await drop(page, 'bad.txt', '@x');
  await expect.poll(() => text(page, '#problem')).toContain('bad.txt was not loaded: line 1, column 2');
  const link = await page.$eval(editorPart('link'), (field) => field.value);

  await page.goto(link.slice(0, -4));
  await page.waitForSelector('.bad-link', { visible: true });
  expect(await text(page, '.bad-link')).toContain('cut off or mistyped');
  expect(await page.$eval('pocket-case', (element) => element.scene)).toBeUndefined();
  await page.evaluate((whole) => (location.href = whole), link);
  await page.waitForSelector('.shared-level', { visible: true });
  expect(await text(page, '.shared-level h2')).toBe(level.name);
  await page.$eval('pocket-case', (element) => element.ready);
  for (const key of ['ArrowRight', 'Space']) await page.keyboard.press(key, { delay: 50 });
  await page.waitForFunction(() => /solved/i.test(document.querySelector('pocket-case').shadowRoot.textContent));
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['pocketcase:level-editor']);

  await page.tap('#edit-level');
  await page.waitForSelector('[role=gridcell]');
  expect(await edited(page)).toEqual({ ...level, id: undefined, idea: undefined });
  expect(page.url()).toBe(`${site}studio/#levels`);
  await press(page, editorPart('undo'));
  expect(await edited(page)).toEqual(level);
});
