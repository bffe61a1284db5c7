import { decode } from 'fast-png';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { auditShot } from '../../src/golden/audit-shot.js';
import { factsOfCases } from '../../src/golden/in-page.js';
import { layoutCase } from '../../src/layout/index.js';
import { resize, useBrowser } from '../support/browser.js';
import { expectPattern, PAINT, PIXEL_GAMES, showPage } from '../support/game-pages.js';
import { hexAt, shownGame } from '../support/game-picture.js';
import { screenshot } from '../support/screenshot.js';

const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 100 });
const layoutOf = (page) => page.evaluate(() => element.layout);
const coloursOnScreen = async (page) => {
  const [{ game }, image] = [await layoutOf(page), await screenshot(page)];
  const colours = new Set();
  for (let y = 0; y < game.height; y++)
    for (let x = 0; x < game.width; x++) colours.add(hexAt(image, game.x + x, game.y + y));
  return colours;
};

describe.each([
  ['a phone', 2.625, { width: 412, height: 700, touch: true }],
  ['a desktop', 1, { width: 1000, height: 560 }],
])('on %s', (_, ratio, view) => {
  const { open } = useBrowser({ ratio });
  let page;
  beforeAll(async () => {
    page = await open('/tests/pages/cases.html', view);
  });
  const box = { width: Math.round(view.width * ratio), height: Math.round(view.height * ratio), pixelRatio: ratio };

  test.each(Object.keys(PIXEL_GAMES))('%s is exact, and spills nothing onto the case', async (name) => {
    const [html, width, height] = PIXEL_GAMES[name];
    await showPage(page, html, {}, 'margin: 3.3px 5.6px; height: 530.4px');
    await expectPattern(page, width, height);
    expect(auditShot(await screenshot(page), await page.evaluate(factsOfCases))).toEqual([]);
  });

  test.each([
    ['its window', '1'],
    ['its window at the pixel ratio', 'devicePixelRatio'],
  ])('a canvas that follows %s gets one device pixel for each of its own', async (_, scale) => {
    await showPage(
      page,
      `<!doctype html>${PAINT}<body style="margin: 0"><canvas id="c" style="display: block; width: 100vw; height: 100vh"></canvas>
      <script>(onresize = () => paint(Object.assign(c, { width: Math.round(innerWidth * ${scale}), height: Math.round(innerHeight * ${scale}) })))()</script>`,
    );
    const { game } = layoutCase({ ...box, shape: { width: 4, height: 3 } });
    await eventually(() => expectPattern(page, game.width, game.height));
  });

  test('a large game fills the largest screen of its shape, and its thin lines all show', async () => {
    await showPage(
      page,
      `<canvas id="c" width="1600" height="900"></canvas><script>
        const context = c.getContext('2d');
        for (let x = 1; x < 1600; x += 16) context.fillRect(x, 0, 1, 900);
      </script>`,
    );
    const { game } = await layoutOf(page);
    expect(game).toEqual(layoutCase({ ...box, shape: { width: 16, height: 9 } }).game);
    const row = (await shownGame(page))[20].map((colour) => (colour === 'ffffff' ? ' ' : '|'));
    expect(row.join('').match(/\|+/g)).toHaveLength(100);
  });
});

describe('a page', () => {
  const { open } = useBrowser();
  let page;
  beforeAll(async () => {
    page = await open('/tests/pages/cases.html', { width: 1000, height: 640 });
  });
  const MARK = { heading: 'ff00ff', footer: '00ffff', pad: 'ff8000' };
  const AROUND = (game) => `<!doctype html>${PAINT}<h1 style="background: #${MARK.heading}">Level Up 2</h1>${game}
    <div id="touch-controls" style="position: fixed; inset: 0; background: #${MARK.pad}"><button>Jump</button></div>
    <footer style="background: #${MARK.footer}">Made in 2024. High score: 9</footer>`;
  const TEXT = 'font: bold 30px sans-serif; color: #8000ff';

  test.each([
    [
      'stacked canvases',
      `<div style="position: relative"><canvas id="c" width="200" height="120"></canvas>
      <canvas id="d" width="200" height="120" style="position: absolute; left: 0"></canvas></div>
      <script>paint(c); Object.assign(d.getContext('2d'), { fillStyle: '#8000ff' }).fillRect(9, 9, 9, 9)</script>`,
    ],
    [
      'a score beside the board',
      `<div style="display: flex; gap: 20px"><canvas id="c" width="120" height="200"></canvas>
      <div style="${TEXT}">Punkte: <span>0</span></div></div><script>paint(c)</script>`,
    ],
    [
      'a score in the corner of the window',
      `<center><canvas id="c" width="200" height="200"></canvas></center>
      <div style="position: fixed; right: 4px; top: 50%; ${TEXT}">Lives 3</div><script>paint(c)</script>`,
    ],
    [
      'a start screen over the whole window',
      `<canvas id="c" width="320" height="200"></canvas>
      <div style="position: absolute; inset: 0; display: grid; place-items: center; ${TEXT}">Begin</div>`,
    ],
    [
      'a board with no canvas',
      `<div style="display: grid; grid: repeat(3, 80px) / repeat(3, 80px); width: 240px; background: #8000ff">
      ${'<i>2</i>'.repeat(9)}</div><script></script>`,
    ],
  ])('with %s shows all of the game, large, and none of the page around it', async (_, game) => {
    await showPage(page, AROUND(game));
    await eventually(async () => {
      const colours = await coloursOnScreen(page);
      expect(colours).toContain('8000ff');
      expect(Object.values(MARK).filter((mark) => colours.has(mark))).toEqual([]);
    });
    expect(await page.evaluate(() => element.layout.gameScale > 1 || element.layout.game.width > 500)).toBe(true);
  });

  test.each([
    ['fills the screen', '', '700x525'],
    ['is exact if its page asks for sharp pixels', 'image-rendering: pixelated', '400x300'],
  ])('with curves on a canvas of 400 × 300 %s', async (_, style, screen) => {
    const circle = `with (c.getContext('2d')) { arc(99, 99, 50, 0, 7); fill(); }`;
    await showPage(
      page,
      `<canvas id="c" width="400" height="300" style="${style}"></canvas><script>${circle}</script>`,
    );
    expect(await page.evaluate(() => element.screen)).toBe(screen);
  });

  test("of pictures starts, although another site's script is blocked", async () => {
    const sprite = `<img width="40" height="40" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>">`;
    await showPage(page, `${sprite.repeat(3)}<script src="http://localhost:1/counter.js"></script>`);
    expect(await page.evaluate(() => errors)).toEqual([]);
  });

  test('keeps its screen still while points float up from its score', async () => {
    await showPage(
      page,
      `${PAINT}<p id="score" style="margin-top: 99px">Score: 0</p><canvas id="c" width="99" height="99"></canvas><script>paint(c)</script>`,
    );
    const screens = await page.evaluate(async () => {
      const screens = new Set([element.screen]);
      const points = gameWindow().score.appendChild(Object.assign(document.createElement('b'), { textContent: '+4' }));
      points.style.cssText = 'position: relative; margin-left: -20px';
      points.animate({ top: ['0px', '-60px'] }, { duration: 200, fill: 'both' });
      for (let frames = 0; frames < 30; frames++) screens.add((await nextFrames(1), element.screen));
      return [...screens];
    });
    expect(screens).toHaveLength(1);
  });

  test('is followed when its canvas comes late, is replaced, and turns out finer', async () => {
    await showPage(
      page,
      `${PAINT}<h1>Soon</h1><script>
        var add = (width, height) => document.body.appendChild(Object.assign(document.createElement('canvas'), { width, height }));
        setTimeout(() => paint(add(100, 80)), 500);
      </script>`,
    );
    await expectPattern(page, 100, 80);
    await page.evaluate(() =>
      gameWindow().eval(`document.querySelector('canvas').remove(); var c = add(512, 512); paint(c, 64, 64)`),
    );
    await eventually(() => expectPattern(page, 64, 64));
    await page.evaluate(() => gameWindow().eval('paint(c, 256, 256)'));
    await eventually(() => expectPattern(page, 256, 256));
  });

  test('takes screen and fit, and shrinks smoothly where its pixels have no room', async () => {
    await showPage(
      page,
      `${PAINT}<canvas id="c" width="640" height="360"></canvas><script>paint(c, 160, 90)</script>`,
      { screen: '320x180' },
    );
    const state = () =>
      page.evaluate(async () => (await nextFrames(3), [element.screen, element.fit, element.layout.gameScale]));
    expect(await state()).toEqual(['320x180', 'largest', 2]);
    await page.evaluate(() => void (element.fit = 'steady'));
    expect(await state()).toEqual(['320x180', 'steady', 1]);
    await resize(page, 300, 200);
    await state();
    expect((await layoutOf(page)).game).toEqual(
      layoutCase({ width: 300, height: 200, shape: { width: 16, height: 9 } }).game,
    );
    await resize(page, 1000, 640);
  });

  test.each(Object.keys(PIXEL_GAMES))('with %s gives screenshots of the game and of the case', async (name) => {
    const [html, width, height] = PIXEL_GAMES[name];
    await showPage(page, html);
    const shot = async (options) =>
      decode(
        Uint8Array.from(
          await page.evaluate(async (options) => [...(await (await element.screenshot(options)).bytes())], options),
        ),
      );
    const [alone, whole, shown] = [await shot({ case: false }), await shot({}), await screenshot(page)];
    expect([alone.width, alone.height, hexAt(alone, 1, 0)]).toEqual([width, height, '10c020']);
    const sample = (image) => Array.from({ length: 640 }, (_, y) => hexAt(image, 180 + y, y));
    expect(sample(whole)).toEqual(sample(shown));
  });
});
