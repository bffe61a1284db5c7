import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layoutCase } from '../../src/layout/index.js';
import { caseFootprint } from '../../src/render/layers.js';
import { enlargingCopies } from '../../src/render/outputs.js';

const int = (min, max) => fc.integer({ min, max });
const rect = fc.record({ x: int(-20, 20), y: int(-20, 20), width: int(1, 30), height: int(1, 30) });

test('copies give each pixel of the area its own texel, once, and never leave the box', () => {
  fc.assert(
    fc.property(rect, int(1, 7), rect, rect, (cells, scale, area, box) => {
      const layer = { ...cells, width: cells.width * scale, height: cells.height * scale };
      const eachPixel = ({ x, y, width, height }) =>
        Array.from({ length: width * height }, (_, at) => [x + (at % width), y + Math.floor(at / width)]);
      const inside = (r, [x, y]) => x >= r.x && y >= r.y && x < r.x + r.width && y < r.y + r.height;
      const wanted = eachPixel({ ...box, x: 0, y: 0 })
        .filter((pixel) => inside(area, pixel) && inside(layer, pixel))
        .map(([x, y]) => [x, y, Math.floor((x - layer.x) / scale), Math.floor((y - layer.y) / scale)].join());
      const copied = enlargingCopies({ rect: layer, scale }, area, box).flatMap(({ from, to }) =>
        eachPixel(to).map(([x, y]) => {
          const column = from.x + Math.floor(((x - to.x + 0.5) * from.width) / to.width);
          return [x, y, column, from.y + Math.floor(((y - to.y + 0.5) * from.height) / to.height)].join();
        }),
      );
      expect(copied.sort()).toEqual(wanted.sort());
    }),
    { numRuns: 500 },
  );
});

test('the case layer is on the grid, and fits the smallest texture that WebGL2 allows, in any box', () => {
  const side = fc.oneof(int(1, 3000), int(1, 65536));
  fc.assert(
    fc.property(side, side, fc.constantFrom(0.25, 1, 3), (width, height, pixelRatio) => {
      const layout = layoutCase({ width, height, pixelRatio });
      const { rect, scale } = caseFootprint(layout, { width, height });
      const cells = [rect.x - layout.grid.x, rect.y - layout.grid.y, rect.width, rect.height].map((n) => n / scale);
      expect(cells.every(Number.isInteger)).toBe(true);
      expect(Math.max(cells[2], cells[3])).toBeLessThanOrEqual(2048);
    }),
  );
});
