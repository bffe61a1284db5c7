import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dither } from '../../src/screen/raster.js';
import { Screen } from '../../src/screen/screen.js';
import { parseSprite } from '../../src/screen/sprite.js';

const ARROW = parseSprite('12.\n3.0');

function picture(width, height, draw) {
  const screen = new Screen(width, height);
  draw(screen);
  const digits = [...screen.pixels].map((colour) => colour.toString(16)).join('');
  return digits.match(new RegExp(`.{${width}}`, 'g')).join(' ');
}

const calls = {
  pixel: (s, [x, y]) => s.pixel(x, y, 7),
  line: (s, [x, y, a, b]) => s.line(x, y, a, b, 7),
  rect: (s, [x, y, a, b]) => s.rect(x, y, a, b, 7),
  fillRect: (s, [x, y, a, b]) => s.fillRect(x, y, a, b, 7),
  circle: (s, [x, y, a]) => s.circle(x, y, a, 7),
  fillCircle: (s, [x, y, a]) => s.fillCircle(x, y, a, 7),
  sprite: (s, [x, y, a, b]) => s.sprite(ARROW, x, y, a > 5, b > 5),
  map: (s, [x, y]) => s.map({ columns: 2, cells: [0, 0, -1, 0], sprites: [ARROW] }, x, y),
  text: (s, [x, y]) => s.text('Hi\nyou', x, y, 7),
  clear: (s) => s.clear(7),
};
const near = fc.integer({ min: -6, max: 22 });
const wild = fc.oneof(
  near,
  near.map((n) => n / 1.3),
  fc.double(),
  fc.constantFrom(NaN, Infinity, -Infinity, 2 ** 53, -1e300),
);
const four = (number) => fc.tuple(number, number, number, number);

describe.each(Object.entries(calls))('%s', (name, call) => {
  it('draws inside a clip what it would without one, and nothing outside, given any numbers', () => {
    const property = fc.property(four(wild), four(near), (numbers, [x, y, width, height]) => {
      const [whole, clipped] = [new Screen(16, 12), new Screen(16, 12)];
      call(whole, numbers);
      clipped.clip(x, y, width, height);
      call(clipped, numbers);
      const isInside = (i) => i % 16 >= x && i % 16 < x + width && i >> 4 >= y && i >> 4 < y + height;
      expect(clipped.pixels).toEqual(whole.pixels.map((colour, i) => (isInside(i) ? colour : 0)));
    });
    fc.assert(property, { numRuns: 400 });
  });

  it('shows the same world wherever the camera is, with fractions rounded down', () => {
    const property = fc.property(four(near), fc.nat(16), fc.nat(16), (numbers, x, y) => {
      const [world, view] = [new Screen(32, 32), new Screen(16, 16)];
      view.camera(x, y);
      for (const screen of [world, view]) screen.pattern(name === 'fillRect' ? dither(5) : 0);
      call(world, numbers);
      call(
        view,
        numbers.map((n) => (name === 'sprite' && n === 5 ? n : n + 0.7)),
      );
      expect(view.pixels).toEqual(view.pixels.map((_, i) => world.getPixel(x + (i % 16), y + (i >> 4))));
    });
    fc.assert(property);
  });
});

it('draws a line the same from either end, with one pixel a step', () => {
  const spot = fc.nat(15);
  const property = fc.property(four(spot), ([x0, y0, x1, y1]) => {
    const [there, back] = [new Screen(16, 16), new Screen(16, 16)];
    there.line(x0, y0, x1, y1, 1);
    back.line(x1, y1, x0, y0, 1);
    expect(back.pixels).toEqual(there.pixels);
    expect([there.getPixel(x0, y0), there.getPixel(x1, y1)]).toEqual([1, 1]);
    expect(there.pixels.filter(Boolean)).toHaveLength(Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)) + 1);
  });
  fc.assert(property);
});

it('draws rectangles and circles', () => {
  expect(picture(4, 3, (s) => s.rect(0, 0, 4, 3, 1))).toBe('1111 1001 1111');
  expect(picture(4, 3, (s) => s.fillRect(1, 1, 2, 9, 1))).toBe('0000 0110 0110');
  expect(picture(5, 5, (s) => s.circle(2, 2, 2, 1))).toBe('01110 10001 10001 10001 01110');
  expect(picture(5, 5, (s) => s.fillCircle(2, 2, 2, 1))).toBe('01110 11111 11111 11111 01110');
});

it.each([
  [false, false, '129 390'],
  [true, false, '921 093'],
  [false, true, '390 129'],
  [true, true, '093 921'],
])('flips a sprite (x %s, y %s) and lets the background through', (flipX, flipY, expected) => {
  const drawn = picture(3, 2, (screen) => {
    screen.clear(9);
    screen.sprite(ARROW, 0, 0, flipX, flipY);
  });
  expect(drawn).toBe(expected);
});

it('lays out a tile map', () => {
  const map = { columns: 2, cells: [1, -1, 0, 1], sprites: [parseSprite('12'), parseSprite('34')] };
  expect(picture(4, 2, (screen) => screen.map(map))).toBe('3400 1234');
});

it('swaps colours until it is reset, which also ends the camera, clip and pattern', () => {
  const drawn = picture(4, 2, (screen) => {
    screen.swap(1, 10);
    screen.sprite(ARROW, 0, 0);
    screen.pixel(3, 0, 1);
    screen.camera(50, 50);
    screen.clip(0, 0, 0, 0);
    screen.pattern(0xffff);
    screen.reset();
    screen.pixel(3, 1, 1);
  });
  expect(drawn).toBe('a20a 3001');
});

it('dithers as many pixels in 16 as it is asked to', () => {
  for (let level = 0; level <= 16; level++) {
    const screen = new Screen(4, 4);
    screen.pattern(dither(level));
    screen.fillRect(0, 0, 4, 4, 1);
    expect(screen.pixels.filter(Boolean)).toHaveLength(level);
  }
});

it('reads 0 off the screen', () => {
  const screen = new Screen(4, 4);
  screen.clear(5);
  for (const [x, y] of [
    [-1, 1],
    [4, 1],
    [1, -1],
    [1, 4],
    [NaN, 1],
  ])
    expect(screen.getPixel(x, y)).toBe(0);
});

it('names a side that it cannot have', () => {
  expect(() => new Screen(0)).toThrow(/width .* not 0/);
  expect(() => new Screen(8, 1e9)).toThrow(/height .* not 1000000000/);
});
