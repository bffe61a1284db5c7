import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUTTONS, layoutCase } from '../../src/layout/index.js';
import { PART_LISTS, PIECES } from '../../src/layout/part-lists.js';
import { parseSprite, sprites } from '../../src/layout/sprites.js';
import { ROLES, themes } from '../../src/palette/index.js';
import { anyBox, notchedPhones } from '../support/boxes.js';
import { overlap } from '../support/layout-promises.js';
import { ALL_UP, paintCase } from '../support/paint-case.js';

const parts = Object.values(PART_LISTS).flat();
const layers = Object.values(PIECES).flatMap((piece) => piece.layers);

test('the layers use every role, and no other', () => {
  const used = new Set(layers.flatMap(({ role, pressed, greyed }) => [role, pressed ?? 'none', greyed ?? 'none']));
  expect(used).toEqual(new Set([...ROLES.filter((role) => role !== 'background'), 'none']));
});

test('every sprite but the spare icons is used, and none is missing', () => {
  const used = new Set([...layers.map((layer) => layer.sprite), ...parts.flatMap((part) => part.icon ?? [])]);
  used.delete('icon');
  expect([...used].filter((name) => !sprites.has(name))).toEqual([]);
  expect([...sprites.keys()].filter((name) => !used.has(name) && !name.startsWith('icon-'))).toEqual([]);
});

test('every piece is placed in some box', () => {
  const placed = fc.sample(anyBox, 600).flatMap((box) => layoutCase(box).parts.map((part) => part.piece));
  expect(new Set(placed)).toEqual(new Set(Object.keys(PIECES)));
});

test('a ragged sprite is refused with its name and line', () => {
  expect(() => parseSprite('star', 'repeat-x: 0 1\n\n##\n#\n')).toThrow('Sprite star, line 4');
});

test('ornaments keep off the buttons and off each other', () => {
  // The stripes run on behind the bezel, and wells go round their buttons.
  const loose = new Set(parts.filter((part) => part.within && !part.underlay).map((part) => part.piece));
  fc.assert(
    fc.property(anyBox, (box) => {
      const layout = layoutCase(box);
      const ornaments = layout.parts.filter((part) => loose.has(part.piece));
      return ornaments.every(
        ({ piece, rect }) =>
          BUTTONS.every((button) => !overlap(rect, layout.buttons[button].rect)) &&
          (piece === 'stripes' || !overlap(rect, layout.game)) &&
          ornaments.every((other) => other.piece === piece || !overlap(rect, other.rect)),
      );
    }),
    { numRuns: 500 },
  );
});

test.each(notchedPhones.flat().concat({ width: 1920, height: 1080 }))(
  'a $width × $height case is fully dressed',
  (box) => {
    const pieces = layoutCase(box).parts.map((part) => part.piece);
    for (const wanted of [/^screw/, /^wordmark/, /power|lamp/, /speaker|grille|vents/, /^trough/, /^round-button/]) {
      expect(pieces).toContainEqual(expect.stringMatching(wanted));
    }
  },
);

describe.each([
  { width: 390, height: 844 },
  { width: 844, height: 390 },
  { width: 198, height: 111 },
  { width: 60, height: 130 },
])('in a box of $width × $height', (box) => {
  const layout = layoutCase(box);

  test.each(BUTTONS)('%s has three looks, which differ only inside its own art', (button) => {
    const { rect } = layout.buttons[button];
    const [up, pressed, greyed] = ['up', 'pressed', 'greyed'].map((look) =>
      paintCase(layout, box, themes[8], { ...ALL_UP, [button]: look }),
    );
    for (const [one, other] of [
      [up, pressed],
      [up, greyed],
      [pressed, greyed],
    ]) {
      const changed = [...one.keys()].filter((i) => one[i] !== other[i]);
      const at = (i) => ({ x: i % box.width, y: Math.floor(i / box.width), width: 1, height: 1 });
      expect(changed.length).toBeGreaterThan(0);
      expect(changed.filter((i) => !overlap(at(i), rect))).toEqual([]);
    }
  });
});
