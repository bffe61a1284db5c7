import { launch } from 'puppeteer-core';
import { programOf } from '../../scripts/engine-packages.js';

/** Firefox has WebGL2 only with a window. */
export async function startFirefox(ratio: number) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: programOf('firefox-esr'),
    headless: false,
    defaultViewport: null,
    args: ['--width=600', '--height=600'],
    extraPrefsFirefox: { 'webgl.force-enabled': true, 'layout.css.devPixelsPerPx': String(ratio) },
    timeout: 120_000,
  });
  const [page] = await browser.pages();
  return {
    goto: (url) => page.goto(url),
    evaluate: (callback, ...values) => page.evaluate(callback, ...values),
    key: (name, down) => (down ? page.keyboard.down(name) : page.keyboard.up(name)),
    async mouse(x, y, down) {
      await page.mouse.move(x, y);
      await (down ? page.mouse.down() : page.mouse.up());
    },
    close: () => browser.close(),
  };
}
