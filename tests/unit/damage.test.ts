import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layoutCase } from '../../src/layout/index.js';
import { DamageTracker } from '../../src/render/damage.js';
import { defaultSkin } from '../../src/layout/skin.js';
import { checkIcons } from '../../src/render/icons.js';

const side = fc.integer({ min: 32, max: 45 });
// Near the ends too, where fewer than eight bytes are left.
const change = fc.tuple(fc.oneof(fc.nat(), fc.integer({ min: -9, max: 9 })), fc.integer({ min: 1, max: 15 }));

test('the damage is the rows from the first changed pixel to the last, whatever bytes the game holds', () => {
  fc.assert(
    fc.property(side, side, fc.nat(255), fc.array(change, { maxLength: 3 }), (width, height, byte, changes) => {
      const box = { width: 900, height: 500 };
      const layout = layoutCase({ ...box, screen: { width, height } });
      const pixels = new Uint8Array(width * height + 3).subarray(3).fill(byte);
      const picture = { box, layout, gameImage: { width, height, pixels } };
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

test('icons stay the same object until the game changes one, so that a steady gameImage makes no new picture', () => {
  const asked = { a: 'heart' };
  const first = checkIcons(asked, {}, defaultSkin);
  expect(checkIcons({ ...asked }, first, defaultSkin)).toBe(first);
  asked.a = 'star';
  expect([first.a, checkIcons(asked, first, defaultSkin).a]).toEqual(['heart', 'star']);
});
