import { expect, test } from 'vitest';
import { BUTTONS } from '../../src/layout/types.js';
import { centreOf } from '../support/aim.js';
import { useBrowser } from '../support/browser.js';
import { openCase as openWith } from '../support/open-case.js';

const { open } = useBrowser({ ratio: 1.5 });

const openCase = (attributes = {}, css = '') => openWith(open, { attributes, css });

test('every bound key presses its button once, however short the tap', async () => {
  const { page, seen } = await openCase({ keyboard: 'page' });
  const keys = {
    up: ['ArrowUp', 'KeyW'],
    down: ['ArrowDown', 'KeyS'],
    left: ['ArrowLeft', 'KeyA'],
    right: ['ArrowRight', 'KeyD'],
    a: ['Space', 'Enter', 'KeyX'],
    b: ['Backspace', 'KeyZ'],
    menu: ['Escape', 'KeyP'],
  };
  for (const [button, codes] of Object.entries(keys)) {
    for (const code of codes) {
      await page.keyboard.press(code);
      expect(await seen(), code).toEqual({ held: [], pressed: [button] });
    }
  }
});

test('by default keys are taken only after a click gives focus, and released when focus leaves', async () => {
  const { page, seen } = await openCase();
  await page.keyboard.press('ArrowUp');
  await page.mouse.click(15, 15);
  await page.keyboard.down('ArrowLeft');
  expect(await seen()).toEqual({ held: ['left'], pressed: ['left'] });
  await page.keyboard.press('Tab');
  expect(await seen()).toEqual({ held: [], pressed: [] });
});

test('shortcuts and typing are left alone, and arrows do not scroll', async () => {
  const { page, seen } = await openCase({ keyboard: 'page' });
  await page.evaluate(() => {
    window.prevented = [];
    addEventListener('keydown', (event) => event.defaultPrevented && prevented.push(event.code));
  });
  await page.keyboard.down('ArrowDown');
  await page.keyboard.down('ArrowDown');
  await page.keyboard.up('ArrowDown');
  await page.keyboard.down('Control');
  await page.keyboard.press('KeyZ');
  await page.keyboard.up('Control');
  await page.type('input', 'wasd x');
  expect(await seen()).toEqual({ held: [], pressed: ['down'] });
  expect(await page.evaluate(() => [prevented, document.querySelector('input').value])).toEqual([
    ['ArrowDown', 'ArrowDown'],
    'wasd x',
  ]);
});

test.each(['', 'transform: scale(0.6)'])('mouse and touch press all seven buttons, with "%s"', async (css) => {
  const { page, seen } = await openCase({}, css);
  for (const button of BUTTONS) {
    const centre = await centreOf(page, button);
    await page.mouse.click(...centre);
    expect(await seen()).toEqual({ held: [], pressed: [button] });
    await page.touchscreen.tap(...centre);
    expect(await seen()).toEqual({ held: [], pressed: [button] });
  }
});

test('sources add up, with one pair of events', async () => {
  const { page, seen } = await openCase();
  await page.mouse.move(...(await centreOf(page, 'a')));
  await page.mouse.down();
  await page.keyboard.down('Space');
  await page.evaluate(() => cases[0].press('a'));
  // The mouse comes up outside the case.
  await page.mouse.move(490, 5);
  await page.mouse.up();
  await page.keyboard.up('Space');
  expect(await seen()).toEqual({ held: ['a'], pressed: ['a'] });
  await page.evaluate(() => cases[0].release('a'));
  expect(await seen()).toEqual({ held: [], pressed: [] });
  expect(await page.evaluate(() => events)).toEqual(['buttondown a', 'buttonup a']);
});

test('two fingers hold two buttons, and losing the window lets go', async () => {
  const { page, seen } = await openCase();
  await page.touchscreen.touchStart(...(await centreOf(page, 'left')));
  await page.touchscreen.touchStart(...(await centreOf(page, 'b')));
  expect((await seen()).held).toEqual(['left', 'b']);
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  expect((await seen()).held).toEqual([]);
});

test('a greyed button takes no press from any source', async () => {
  const { page, seen } = await openCase({ keyboard: 'page' });
  await page.evaluate(() => {
    cases[0].scene.greyed = ['b'];
    cases[0].press('b');
  });
  await page.keyboard.press('KeyZ');
  await page.touchscreen.tap(...(await centreOf(page, 'b')));
  expect(await seen()).toEqual({ held: [], pressed: [] });
  expect(await page.evaluate(() => events)).toEqual([]);
});

test('a tap on the game arrives in game pixels', async () => {
  const { page, seen } = await openCase();
  const { game, gameScale } = await page.evaluate(() => cases[0].layout);
  await page.touchscreen.tap(10 + (game.x + 100.5 * gameScale) / 1.5, 10 + (game.y + 20.5 * gameScale) / 1.5);
  await seen();
  expect(await page.evaluate(() => cases[0].scene.taps)).toEqual([[100, 20]]);
});
