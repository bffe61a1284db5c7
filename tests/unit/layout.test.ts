import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layoutCase } from '../../src/layout/index.js';
import { anyBox, knownDevices, notchedPhones, SCREENS } from '../support/boxes.js';
import { PROMISES } from '../support/layout-promises.js';

const thresholds = [0.25, 1, 1.1, 1.25, 1.5, 2, 2.625, 3].flatMap((pixelRatio) =>
  [
    [136, 208],
    [198, 111],
    [40, 40],
    [Math.ceil(320 * pixelRatio), Math.ceil(480 * pixelRatio)],
  ].flatMap(([width, height]) => [
    { width, height, pixelRatio },
    { width: height, height: width, pixelRatio },
  ]),
);
const realBoxes = [...knownDevices, ...notchedPhones.flat(), ...thresholds].flatMap((box) =>
  SCREENS.map((screen) => ({ ...box, screen })),
);

describe.each(Object.entries(PROMISES))('promise %s', (_, isKept) => {
  test('in any box', () => {
    const numRuns = Number(process.env.LAYOUT_RUNS ?? 2000);
    fc.assert(
      fc.property(anyBox, (box) => isKept(box, layoutCase(box))),
      { numRuns },
    );
  });

  test('on real devices and at the stated limits', () => {
    expect(realBoxes.find((box) => !isKept(box, layoutCase(box)))).toBeUndefined();
  });
});

test.each(notchedPhones)('a notched phone keeps its game when turned (%#)', (upright, sideways) => {
  for (const screen of SCREENS) {
    expect(layoutCase({ ...sideways, screen }).game.width).toBe(layoutCase({ ...upright, screen }).game.width);
  }
});

test('the buttons cover the game only at a scale of 1, which the renderer relies on', () => {
  fc.assert(
    fc.property(anyBox, (box) => {
      const layout = layoutCase(box);
      const { game } = layout;
      const clear = ({ rect }) =>
        rect.x >= game.x + game.width || rect.x + rect.width <= game.x || rect.y >= game.y + game.height;
      return layout.gameScale === 1 || layout.parts.filter((part) => part.material === 'post-game').every(clear);
    }),
    { numRuns: 2000 },
  );
});

test('a layout is plain data, and the same every time', () => {
  const box = { width: 1170, height: 2532, pixelRatio: 3 };
  expect(JSON.parse(JSON.stringify(layoutCase(box)))).toStrictEqual(layoutCase(box));
});

test('a box of a few pixels still gives a layout', () => {
  const side = fc.integer({ min: 1, max: 40 });
  fc.assert(
    fc.property(side, side, (width, height) =>
      PROMISES['1: every figure is a whole number'](undefined, layoutCase({ width, height })),
    ),
  );
});

test.each([
  ['width', { width: NaN }],
  ['width', { width: '800' }],
  ['width', { width: 1e9 }],
  ['height', { height: -1 }],
  ['height', { height: Infinity }],
  ['height', { height: undefined }],
  ['pixelRatio', { pixelRatio: 0 }],
  ['pixelRatio', { pixelRatio: 1000 }],
  ['insets.left', { insets: { top: 0, right: 0, bottom: 0, left: -4 } }],
  ['insets', { insets: { top: 300, right: 0, bottom: 300, left: 0 } }],
  ['screen.width', { screen: { width: 31, height: 128 } }],
  ['screen.height', { screen: { width: 128, height: 481 } }],
  ['screen.height', { screen: { width: 128, height: 100.5 } }],
])('a bad %s is named in the error (%j)', (name, change) => {
  expect(() => layoutCase({ width: 800, height: 600, ...change })).toThrow(`layoutCase: ${name} `);
});
