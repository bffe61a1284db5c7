import { expect, test } from 'vitest';
import { auditPicture } from '../../src/golden/audit.js';
import { layoutCase } from '../../src/layout/index.js';
import { colours, themes } from '../../src/palette/index.js';
import { ALL_UP, paintCase } from '../support/paint-case.js';
import { stretchedByOnePixel } from '../support/screenshot.js';
import { testCard } from '../support/test-card.js';

const box = { width: 451, height: 803 };
const layout = layoutCase(box);
const rgba = colours.map((hex) => [...Buffer.from(hex.slice(1), 'hex'), 255]);
const game = testCard().map((byte) => byte & 15);
const indexes = paintCase(layout, box, themes[8], ALL_UP, game);
const exact = {
  ...box,
  data: Uint8Array.from({ length: indexes.length * 4 }, (_, at) => rgba[indexes[at >> 2]][at & 3]),
};

function withPixel(x, y, change) {
  const at = y * box.width + x;
  const data = exact.data.slice();
  data.set(change(indexes[at]), at * 4);
  return { ...box, data };
}
const otherColour = (index) => rgba[(index + 1) % 16];
const faults = (image) => auditPicture(image, layout).map(({ kind, count, first }) => ({ kind, count, first }));

test('an exact picture has no faults', () => {
  expect(faults(exact)).toEqual([]);
});

test.each(['x', 'y'])('a picture stretched by one pixel along %s fails', (axis) => {
  const kinds = faults(stretchedByOnePixel(exact, axis)).map(({ kind }) => kind);
  expect(kinds.sort()).toEqual(['case-cell', 'game-pixel']);
});

test('one pixel that splits a game pixel is found', () => {
  const first = { x: layout.game.x + 1, y: layout.game.y + 1 };
  expect(faults(withPixel(first.x, first.y, otherColour))).toEqual([{ kind: 'game-pixel', count: 1, first }]);
});

test('one pixel that splits a cell of the case is found', () => {
  const first = { x: layout.grid.x + 2 * layout.caseScale - 1, y: layout.grid.y + 2 * layout.caseScale - 1 };
  expect(faults(withPixel(first.x, first.y, otherColour))).toEqual([{ kind: 'case-cell', count: 1, first }]);
});

test.each([
  ['one step off the palette', (index) => rgba[index].with(2, rgba[index][2] ^ 1)],
  ['translucent', (index) => rgba[index].with(3, 254)],
])('one pixel that is %s is found', (_, change) => {
  expect(faults(withPixel(450, 802, change))).toContainEqual({ kind: 'colour', count: 1, first: { x: 450, y: 802 } });
});

test('data that does not match the size is refused', () => {
  expect(() => auditPicture({ ...exact, width: 450 }, layout)).toThrow('not RGB or RGBA for 450 × 803');
});
