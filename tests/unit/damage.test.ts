import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layoutCase } from '../../src/layout/index.js';
import { ALL_UP } from '../../src/preview/paint-case.js';
import { DamageTracker } from '../../src/render/damage.js';
import { defaultSkin } from '../../src/layout/skin.js';
import { checkIcons } from '../../src/render/picture.js';

const side = fc.integer({ min: 32, max: 45 });
// Changes fall near the first and last pixel too.
const change = fc.tuple(fc.oneof(fc.nat(), fc.integer({ min: -9, max: 9 })), fc.integer({ min: 1, max: 15 }));

test('the damage is the rows from the first changed pixel to the last, whatever bytes the game holds', () => {
  fc.assert(
    fc.property(side, side, fc.nat(255), fc.array(change, { maxLength: 3 }), (width, height, byte, changes) => {
      const box = { width: 900, height: 500 };
      const layout = layoutCase({ ...box, screen: { width, height } });
      const pixels = new Uint8Array(width * height + 3).subarray(3).fill(byte);
      const picture = { box, layout, looks: ALL_UP, gameImage: { width, height, pixels } };
      const tracker = new DamageTracker();
      tracker.advance(picture);

      const rows = changes.map(([place, bits]) => {
        const at = (place + pixels.length) % pixels.length;
        pixels[at] = byte ^ bits;
        return Math.floor(at / width);
      });
      const { game, gameScale } = layout;
      const [top, bottom] = [Math.min(...rows), Math.max(...rows) + 1];
      const band = { ...game, y: game.y + top * gameScale, height: (bottom - top) * gameScale };
      expect(tracker.advance(picture)?.gameArea).toEqual(rows.length > 0 ? band : undefined);
      expect(tracker.advance(picture)).toBeUndefined();
    }),
  );
});

test('a new skin, or a game image that comes or goes, damages everything; a blank screen stays undamaged', () => {
  const box = { width: 900, height: 500 };
  const blank = { box, layout: layoutCase(box), looks: ALL_UP, skin: defaultSkin };
  const playing = { ...blank, gameImage: { width: 128, height: 128, pixels: new Uint8Array(128 * 128) } };
  const pictures = [blank, { ...blank, looks: { ...ALL_UP } }, playing, blank, { ...blank, skin: { ...defaultSkin } }];
  const tracker = new DamageTracker();
  expect(pictures.map((picture) => tracker.advance(picture)?.whole)).toEqual([true, undefined, true, true, true]);
});

test('icons stay the same object until the game changes one, so that they cause no damage', () => {
  const asked = { a: 'heart' };
  const first = checkIcons(asked, {}, defaultSkin);
  expect(checkIcons({ ...asked }, first, defaultSkin)).toBe(first);
  asked.a = 'star';
  expect([first.a, checkIcons(asked, first, defaultSkin).a]).toEqual(['heart', 'star']);
});
