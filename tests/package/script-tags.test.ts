import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { decode } from 'fast-png';
import sirv from 'sirv';
import { expect, onTestFinished, test } from 'vitest';
import { ensureBrowser, launchBrowser } from '../../src/golden/browser/index.js';
import { built } from '../support/run.js';

// The kit is handed the element's screen, input and storage, whose classes come from the other file.
const PAGE = `<!doctype html><pocket-case keyboard="page" style="height: 400px"></pocket-case>
<script type="module">
  import './pocketcase.js';
  import { button, Colour, Menu, parseSprite, SaveFile, Switcher } from './kit.js';

  let save;
  const dot = parseSprite('7');
  const switcher = new Switcher({
    menu: new Menu({
      items: [button('Play', () => switcher.show('play'))],
      area: { x: 0, y: 0, width: 100, height: 60 },
      rowHeight: 12,
      skin: { item: (screen, item, box) => screen.text(item.label(), box.x, box.y, Colour.white) },
    }),
    play: {
      enter: ({ timers }) => timers.after(2, () => save.change(() => ({ played: true }))),
      draw(screen) {
        screen.clear(Colour.red);
        screen.sprite(dot, 1, 0);
        window.played = save.data.played;
      },
    },
  });
  document.querySelector('pocket-case').scene = {
    start(host) {
      save = new SaveFile(host.storage, { key: 'test', version: 1, migrations: {}, parse: ({ played }) => ({ played }) });
      switcher.show('menu');
    },
    update: (input) => switcher.update(input),
    draw: (screen) => switcher.draw(screen),
    enabled: (button) => switcher.enabled(button),
  };
</script>`;
const RED = [255, 0, 77];
const WHITE = [255, 241, 232];

test('a game made with dist/kit.js plays in dist/pocketcase.js', async () => {
  const files = sirv(join(built, 'dist'));
  const server = createServer((request, response) => {
    if (request.url === '/') response.setHeader('content-type', 'text/html').end(PAGE);
    else files(request, response);
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launchBrowser(await ensureBrowser(), 1);
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.$eval('pocket-case', (element) => element.ready);
  await page.keyboard.press('Space');
  await page.waitForFunction(() => window.played);

  const png = await page.$eval('pocket-case', async (element) => {
    const blob = await element.screenshot({ case: false });
    return [...new Uint8Array(await blob.arrayBuffer())];
  });
  const { data, channels } = decode(Uint8Array.from(png));
  const colourAt = (x) => [...data.subarray(x * channels, x * channels + 3)];
  expect([colourAt(0), colourAt(1)]).toEqual([RED, WHITE]);
  expect(await page.evaluate(() => Object.values(localStorage).join())).toContain('"played":true');
  expect(errors).toEqual([]);
});
