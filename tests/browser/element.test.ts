import { expect, describe, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { expectExactCases } from '../support/screenshot.js';

const PAGE = '/tests/pages/cases.html';

describe('<pocket-case>', () => {
  const { open } = useBrowser();

  test('has a default size that its content never changes', async () => {
    const page = await open(PAGE);
    const sizes = await page.evaluate(async () => {
      await Promise.all([addCase(), addCase('display: inline-block')]);
      await nextFrames(5);
      return cases.map((element) => [element.offsetWidth, element.offsetHeight]);
    });
    expect(sizes).toEqual([
      [800, 480],
      [480, 480],
    ]);
  });

  test('waits in an empty box, and reports its layout once it has one', async () => {
    const page = await open(PAGE);
    const log = await page.evaluate(async () => {
      const log = [];
      const ready = addCase('height: 0').then(() => log.push('ready'));
      cases[0].addEventListener('layoutchange', () => log.push(cases[0].layout.orientation));
      await nextFrames(3);
      log.push(`${cases[0].layout}, ${cases[0].scene.updates} updates`);
      cases[0].style.height = '300px';
      await ready;
      return log;
    });
    expect(log).toEqual(['undefined, 0 updates', 'landscape', 'ready']);
  });

  test('stores properties as attributes, and warns once of a bad one', async () => {
    const page = await open(PAGE);
    const warnings = [];
    page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
    const seen = await page.evaluate(async () => {
      await addCase();
      const [element] = cases;
      const read = () => [element.theme, element.screen, element.keyboard];
      const defaults = read();
      Object.assign(element, { theme: 'blue', screen: '160x144', keyboard: 'page' });
      const { game, gameScale } = element.layout;
      const set = [...read(), element.getAttribute('theme'), game.width / gameScale];
      Object.assign(element, { theme: 'tartan', screen: '9999x1', keyboard: null });
      await nextFrames();
      return { defaults, set, bad: read() };
    });
    expect(seen.set).toEqual([12, '160x144', 'page', 'blue', 160]);
    expect(seen.bad).toEqual(seen.defaults);
    expect(warnings.filter((text) => text.includes('<pocket-case>'))).toEqual([
      expect.stringContaining('theme="tartan"'),
      expect.stringContaining('screen="9999x1"'),
    ]);
  });

  test('refuses a wrong scene or button by name', async () => {
    const page = await open(PAGE);
    await page.evaluate(() => addCase());
    await expect(page.evaluate(() => void (cases[0].scene = {}))).rejects.toThrow('draw(screen)');
    await expect(page.evaluate(() => cases[0].press('start'))).rejects.toThrow('"start" is not a button');
  });

  test('keeps its scene going when moved, stops it when removed, and draws again when put back', async () => {
    const page = await open(PAGE);
    const seen = await page.evaluate(async () => {
      await addCase();
      const [element] = cases;
      document.body.prepend(element);
      await nextUpdates();
      element.remove();
      await nextFrames(1);
      const { updates } = element.scene;
      await nextFrames(3);
      const whileAway = element.scene.updates - updates;
      document.body.append(element);
      return { whileAway, life: element.scene.life };
    });
    expect(seen).toEqual({ whileAway: 0, life: ['start', 'stop', 'start'] });
    await expectExactCases(page);
  });

  test('stops a scene that throws, says why, and lets other cases go on', async () => {
    const page = await open(PAGE);
    const seen = await page.evaluate(async () => {
      await Promise.all([addCase('height: 200px'), addCase('height: 200px')]);
      const broken = cases[1];
      const errors = [];
      broken.addEventListener('error', (event) => errors.push(event.error.message));
      broken.scene.update = () => {
        throw new Error('<b>no fish</b>');
      };
      await nextUpdates(4);
      const text = broken.shadowRoot.textContent;
      broken.scene = { draw() {} };
      return { errors, text, afterwards: broken.shadowRoot.textContent };
    });
    expect(seen).toEqual({ errors: ['<b>no fish</b>'], text: 'The game stopped: <b>no fish</b>', afterwards: '' });
  });

  test('lays out for the emulated ratio in a phone preview, where the device box is in CSS pixels', async () => {
    const page = await open(PAGE);
    await page.evaluate(() => addCase('width: 300px; height: 400px'));
    await page.setViewport({ width: 390, height: 600, deviceScaleFactor: 3 });
    await expect.poll(() => page.evaluate(() => cases[0].shadowRoot.querySelector('canvas').width)).toBe(900);
    await expectExactCases(page);
    await page.setViewport({ width: 390, height: 600, deviceScaleFactor: 1 });
    await expect.poll(() => page.evaluate(() => displayOf(cases[0]))).toBe('stacked direct');
    await expectExactCases(page);
  });
});

describe('without WebGL2', () => {
  const { open } = useBrowser({ flags: ['--disable-3d-apis'] });

  test('a message shows, `error` fires once, and `ready` rejects without being an unhandled rejection', async () => {
    const page = await open(PAGE);
    const seen = await page.evaluate(async () => {
      const errors = [];
      addCase();
      cases[0].addEventListener('error', (event) => errors.push(event.message));
      await nextFrames(4);
      const message = cases[0].shadowRoot.querySelector('[role=alert]');
      return {
        errors,
        shown: message.checkVisibility() && message.textContent,
        ready: await cases[0].ready.catch(String),
      };
    });
    const message = expect.stringContaining('needs WebGL2');
    expect(seen).toEqual({ errors: [message], shown: message, ready: message });
  });
});
