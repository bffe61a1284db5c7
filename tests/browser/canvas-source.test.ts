import { beforeAll, describe, expect, test } from 'vitest';
import { centreOf } from '../support/aim.js';
import { useBrowser } from '../support/browser.js';
import { drawSeldom, SELDOM_GAMES } from '../support/draw-seldom.js';
import { expectPixels, gamePoint, grid, showEmptyCase, shownGame } from '../support/game-picture.js';

const { open } = useBrowser({ ratio: 1.5 });

/** Adds a canvas, and notes the given events on it, the document and the window. */
function listen(page, types: string[], note: string) {
  return page.evaluate(
    async (types, note) => {
      const canvas = element.appendChild(Object.assign(document.createElement('canvas'), { width: 64, height: 48 }));
      const notes = {
        type: (event) => event.type,
        code: (event) => event.code,
        key: (event) => `${event.type} ${event.code} ${event.key} ${event.keyCode}`,
        place(event) {
          const { clientX, clientY } = event.changedTouches?.[0] ?? event;
          const { x, y } = canvas.getBoundingClientRect();
          const offsets = event.changedTouches ? [] : [event.offsetX, event.offsetY];
          return [event.type, ...[clientX - x, clientY - y, ...offsets].map(Math.floor)].join(' ');
        },
      };
      window.heard = [canvas, document, window].map((target) => {
        const log = [];
        for (const type of types) target.addEventListener(type, (e) => e.repeat || log.push(notes[note](e)));
        return log;
      });
      await nextFrames(3);
    },
    types,
    note,
  );
}

async function expectHeard(page, events: string[]) {
  await page.waitForFunction((count) => heard[0].length >= count, {}, events.length);
  const logs = await page.evaluate(() => nextFrames(4).then(() => heard.map((log) => log.splice(0))));
  expect(logs).toEqual([events, events, events]);
}

const tap = (key: string) => [`keydown ${key}`, `keyup ${key}`];

describe('a child canvas', () => {
  let page;
  beforeAll(async () => {
    page = await open('/tests/pages/cases.html', { width: 320, height: 480, touch: true });
  });

  test('shows exactly, in its own colours and size, as it is added, resized and replaced', async () => {
    await showEmptyCase(page, { palette: '123 '.repeat(16) });
    const paint = (width, height, replace) =>
      page.evaluate(
        (width, height, replace) => {
          if (replace) element.replaceChildren(document.createElement('canvas'));
          const context = Object.assign(element.firstChild, { width, height }).getContext('2d');
          const image = context.createImageData(width, height);
          for (let i = 0; i < width * height; i++) image.data.set([i % width, Math.floor(i / width), 77, 255], i * 4);
          context.putImageData(image, 0, 0);
        },
        width,
        height,
        replace,
      );
    for (const [width, height, replace] of [
      [160, 144, true],
      [64, 48, false],
      [100, 100, true],
    ]) {
      await paint(width, height, replace);
      expectPixels(
        await shownGame(page),
        grid(width, height, (x, y) => Buffer.from([x, y, 77]).toString('hex')),
      );
    }
    await paint(800, 600, false);
    expect(await page.evaluate(() => element.screen)).toBe('400x300');
  });

  test.each(SELDOM_GAMES)('never loses a WebGL picture that is not preserved (%o)', async (game) => {
    await showEmptyCase(page);
    const { shown, drawn } = await page.evaluate(drawSeldom, game);
    expect(shown).toEqual(drawn);
    expectPixels(
      await shownGame(page),
      grid(32, 32, () => '960000'),
    );
  });

  test.each(['focus', 'page'])('hears each key once, wherever it listens (keyboard: %s)', async (keyboard) => {
    await showEmptyCase(page, { keyboard, 'send-keys': 'b: KeyX' });
    await listen(page, ['keydown', 'keyup'], 'key');
    if (keyboard === 'focus') await page.focus('pocket-case');
    for (const [real, sent] of [
      ['ArrowUp', 'ArrowUp ArrowUp 38'],
      ['KeyW', 'ArrowUp ArrowUp 38'],
      ['Enter', 'Space   32'],
      ['KeyX', 'KeyX x 88'],
      ['KeyQ', 'KeyQ q 81'],
    ]) {
      await page.keyboard.press(real);
      await expectHeard(page, tap(sent));
    }
  });

  test('hears a key, a button and a tap as they happen, but the end of a quick tap only later', async () => {
    const page = await open('/tests/pages/cases.html', { width: 320, height: 480 });
    await showEmptyCase(page, { keyboard: 'page' });
    await listen(page, ['keydown', 'keyup', 'pointerdown', 'pointerup'], 'type');
    const points = [await centreOf(page, 'b'), await gamePoint(page, 5, 5)];
    // From here on, frames come only from `step`.
    await page.evaluate(async () => {
      const [real, waiting] = [requestAnimationFrame, []];
      window.requestAnimationFrame = (callback) => waiting.push(callback);
      let now = await new Promise(real);
      window.step = (frames) => {
        while (frames--) for (const callback of waiting.splice(0)) callback((now += 1000 / 60));
      };
    });
    const mouse = (point) => (type) => page.mouse.move(...point).then(() => page.mouse[type]());
    const logs = [];
    for (const send of [(type) => page.keyboard[type]('KeyW'), ...points.map(mouse)]) {
      for (const action of ['down', 3, 'up', 3, 'down', 'up', 3]) {
        await (typeof action === 'string' ? send(action) : page.evaluate((frames) => step(frames), action));
        logs.push(await page.evaluate(() => heard[0].splice(0).join()));
      }
    }
    const expected = (kind) => [`${kind}down`, '', `${kind}up`, '', `${kind}down`, '', `${kind}up`];
    expect(logs).toEqual(['key', 'key', 'pointer'].flatMap(expected));
  });

  test('keeps the order of taps that come faster than updates', async () => {
    await showEmptyCase(page);
    await listen(page, ['keydown'], 'code');
    await page.evaluate(() => {
      for (const button of ['a', 'up', 'a', 'b', 'a']) {
        element.press(button);
        element.release(button);
      }
    });
    await expectHeard(page, ['Space', 'ArrowUp', 'Space', 'KeyZ', 'Space']);
  });

  test('sends keys that no case takes, and lifts them when it leaves the screen', async () => {
    await showEmptyCase(page);
    await listen(page, ['keydown', 'keyup'], 'key');
    await page.evaluate(async () => {
      await addCase('position: fixed; inset: 0', { keyboard: 'page' });
      window.downs = [];
      addEventListener('buttondown', (event) => downs.push(event.detail.button));
      element.sendKeys = { a: ['ArrowLeft'] };
      element.press('a');
    });
    await expectHeard(page, ['keydown ArrowLeft ArrowLeft 37']);
    await page.evaluate(() => void (element.style.marginTop = '2000px'));
    await expectHeard(page, ['keyup ArrowLeft ArrowLeft 37']);
    expect(await page.evaluate(() => downs)).toEqual(['a']);
  });

  test('gets presses on the screen in its own coordinates, and none on the buttons', async () => {
    await showEmptyCase(page);
    await listen(page, ['pointerdown', 'mousedown', 'touchstart', 'pointerup', 'mouseup', 'touchend'], 'place');
    const at = (x, y, types) => types.split(' ').map((type) => type + ` ${x} ${y}`.repeat(/touch/.test(type) ? 1 : 2));
    await page.mouse.click(...(await centreOf(page, 'a')));
    await page.mouse.click(...(await gamePoint(page, 10, 40)));
    await expectHeard(page, at(10, 40, 'pointerdown mousedown pointerup mouseup'));
    await page.touchscreen.tap(...(await gamePoint(page, 63, 2)));
    await expectHeard(page, at(63, 2, 'pointerdown touchstart mousedown pointerup touchend mouseup'));
  });
});

describe.each(['phaser', 'kaplay'])('a %s game', (engine) => {
  test('is shown, and played by buttons, keys, mouse and finger', async () => {
    const page = await open(`/tests/pages/engine.html?${engine}`, { width: 320, height: 480, touch: true });
    const state = () => page.evaluate(() => game);
    await page.waitForFunction(() => window.game?.started);
    await page.mouse.click(...(await centreOf(page, 'right')));
    await expect.poll(state).toMatchObject({ x: 16 });
    await page.keyboard.press('KeyD');
    await expect.poll(state).toMatchObject({ x: 24 });
    await page.keyboard.press('ArrowRight');
    await expect.poll(state).toMatchObject({ x: 32, taps: [] });
    await page.mouse.click(...(await gamePoint(page, 70, 20)));
    await expect.poll(state).toMatchObject({ taps: [[70, 20]] });
    await page.touchscreen.touchStart(...(await gamePoint(page, 5, 60)));
    await expect.poll(state).toMatchObject({
      taps: [
        [70, 20],
        [5, 60],
      ],
    });
    await page.touchscreen.touchMove(...(await gamePoint(page, 50, 30)));
    await expect.poll(state).toMatchObject({ pointer: [50, 30] });
    const inSquare = (x, y) => x >= 32 && x < 40 && y >= 8 && y < 16;
    expectPixels(
      await shownGame(page),
      grid(96, 64, (x, y) => (inSquare(x, y) ? 'ff8000' : '204060')),
    );
  });
});
