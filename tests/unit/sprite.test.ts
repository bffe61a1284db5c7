import { expect, it } from 'vitest';
import { parseSprite, parseSprites, TRANSPARENT } from '../../src/screen/sprite.js';

it('reads a grid whatever its indentation, case and line ends', () => {
  expect(parseSprite('\uFEFF\r\n\t0A. \r\n  f.1\r\n')).toEqual({
    width: 3,
    height: 2,
    pixels: Uint8Array.of(0, 10, TRANSPARENT, 15, TRANSPARENT, 1),
  });
});

it('reads grids side by side', () => {
  expect(parseSprites('12 3\n45  6')).toEqual([parseSprite('12\n45'), parseSprite('3\n6')]);
});

it('says where a grid is wrong', () => {
  expect(() => parseSprite(' \n')).toThrow('empty');
  expect(() => parseSprite('12\n1x')).toThrow('Row 2, column 2 of the sprite is "x"');
  expect(() => parseSprite('12\n123')).toThrow('Row 2 of the sprite is 3 wide, but row 1 is 2');
  expect(() => parseSprites('1 2\n1 22')).toThrow('Row 2 of sprite 2 is 2 wide');
  expect(() => parseSprites('1 2\n1')).toThrow('Row 2 has parts of 1 sprites, but row 1 has 2');
});
