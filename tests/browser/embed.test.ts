import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { useSite } from '../support/site.js';

const { open } = useBrowser();
const failures = [];
let site;

useSite((url) => (site = url));

async function openEmbed(width) {
  const prepare = (page) => page.on('console', (line) => line.type() === 'error' && failures.push(line.text()));
  const page = await open(`${site}embed/`, { width, height: 800, prepare });
  await page.waitForSelector('#root pocket-case');
  return page;
}

test.each([320, 1280])(
  'at %s wide, all four examples start, nothing overflows and axe finds nothing',
  async (width) => {
    const page = await openEmbed(width);
    const cases = await page.$$('pocket-case');
    expect(cases).toHaveLength(4);
    for (const element of cases) {
      await element.scrollIntoView();
      await element.evaluate(({ ready }) => ready);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run({ iframes: false, preload: false }));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(failures.splice(0)).toEqual([]);
  },
);

test("a theme picked by keyboard reaches every case, and the example's source on the clipboard", async () => {
  const page = await openEmbed(390);
  await page.browserContext().overridePermissions(site, ['clipboard-read', 'clipboard-sanitized-write']);
  await page.focus('[value=purple]');
  await page.keyboard.press('ArrowRight');
  expect(await page.$$eval('pocket-case', (all) => all.map(({ theme }) => theme))).toEqual([3, 3, 3, 3]);
  expect(await page.$eval('[data-example=pico8] pre', (pre) => pre.textContent)).toMatch(/^<script.*theme="forest"/s);

  await page.focus('[data-example=react] .snippet button');
  await page.keyboard.press('Enter');
  const source = readFileSync('examples/react/main.jsx', 'utf8').trim().replace('"pink"', '"forest"');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(source);
});

test('the navigation leads from Embed to Play and back, by keyboard', async () => {
  const page = await openEmbed(390);
  for (const [name, path] of Object.entries({ Play: '', Embed: 'embed/' })) {
    await page.focus(`nav a::-p-text(${name})`);
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    expect(page.url()).toBe(site + path);
  }
});
