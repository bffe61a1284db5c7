import { oklab, wcagContrast } from 'culori';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import {
  Colour,
  colours,
  fitPalette,
  PaletteError,
  simulateBlindness,
  themeContrasts,
  themes,
} from '../../src/palette/index.js';
import { alikeThings, paletteWarnings, themeSheet } from '../../src/preview/index.js';
import { rgb } from '../support/palette-files.js';

const MOSS = ['#10240f', '#3c6432', '#86ab58', '#e2f2c0'];
const hex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
const withSlot = (slot, colour) => colours.map((each, index) => (index === slot ? colour : each));

describe('fitPalette', () => {
  test("finds PICO-8's colours in any order, and among others", () => {
    expect(fitPalette([...colours].sort())).toEqual(colours);
    expect(fitPalette([...MOSS, '#ffffff', ...colours])).toEqual(colours);
  });

  test.each([2, 4, 8, 15, 16, 32, 256])('uses all it can of %i colours, and keeps light and dark in order', (size) => {
    const originals = colours.map((colour) => oklab(colour).l);
    const property = fc.property(fc.uniqueArray(hex, { minLength: size, maxLength: size }), (palette) => {
      const fitted = fitPalette(palette);
      expect(fitted).toHaveLength(16);
      expect(palette).toEqual(expect.arrayContaining(fitted));
      expect(new Set(fitted).size).toBe(Math.min(size, 16));
      const lightness = fitted.map((colour) => oklab(colour).l);
      const isSwapped = (a) => originals.some((l, b) => l - originals[a] >= 0.1 && lightness[b] < lightness[a]);
      expect([...fitted.keys()].filter(isSwapped)).toEqual([]);
    });
    fc.assert(property, { numRuns: 5 });
  });

  test('keeps the coral and the pieces apart from the water in four colours', () => {
    const fitted = fitPalette(MOSS);
    for (const name of ['purple', 'red', 'orange', 'white', 'blue']) {
      expect(fitted[Colour[name]]).not.toBe(fitted[Colour.navy]);
    }
  });

  test('keeps white for the white slot when a light cyan has no slot of its own', () => {
    // GrafxKid's Sweetie 16 (CC0), which has no peach.
    const sweetie = `1a1c2c 5d275d b13e53 ef7d57 ffcd75 a7f070 38b764 257179
      29366f 3b5dc9 41a6f6 73eff7 f4f4f4 94b0c2 566c86 333c57`.split(/\s+/);
    expect(fitPalette(sweetie)[Colour.white]).toBe('#f4f4f4');
  });

  test('ignores order, case, duplicates and padding', () => {
    const fitted = fitPalette(MOSS);
    expect(fitPalette([...MOSS, ...MOSS].reverse().map((colour) => colour.toUpperCase()))).toEqual(fitted);
    expect(fitPalette([...MOSS, ...Array(252).fill('#000000')])).toEqual(fitted);
    expect(fitPalette([...MOSS.slice(1), ...Array(253).fill('#000000')])).toContain('#000000');
  });

  test('can keep sixteen colours in their own order', () => {
    const own = [...colours].reverse();
    const repeating = [...MOSS, ...MOSS, ...MOSS, ...MOSS];
    expect(fitPalette([...own, ...Array(240).fill('#000000')], { keepOrder: true })).toEqual(own);
    expect(fitPalette(repeating, { keepOrder: true })).toEqual(repeating);
    expect(fitPalette(MOSS, { keepOrder: true })).toEqual(fitPalette(MOSS));
  });

  test.each([[[]], [['#123456', '#123456']], [['#123456', 'teal']]])('refuses %j', (palette) => {
    expect(() => fitPalette(palette)).toThrow(PaletteError);
  });
});

test("PICO-8's colours have no warnings", () => {
  expect(paletteWarnings(colours)).toEqual([]);
});

test('a failing pair comes with the nearest slot that passes', () => {
  const theme = { name: 'faint', roles: { ...themes[Colour.white].roles, print: Colour.pink } };
  const ratio = wcagContrast(colours[Colour.pink], colours[Colour.white]);
  expect(themeContrasts(theme, colours).filter(({ ok }) => !ok)).toEqual([
    { role: 'print', against: 'shell', ratio, ok: false, fix: Colour.red },
  ]);
});

test('a button needs its face or its outline to show on the shell', () => {
  const failing = (change) =>
    themeContrasts(
      { name: '', roles: { ...themes[Colour.white].roles, buttonOutline: Colour.white, ...change } },
      colours,
    )
      .filter(({ ok, against }) => !ok && against === 'shell')
      .map(({ role }) => role);
  expect(failing({ pad: Colour.black, action: Colour.navy })).toEqual([]);
  expect(failing({ pad: Colour.black, action: Colour.peach })).toEqual(['buttonOutline']);
});

test('names the things that become alike', () => {
  const palette = withSlot(Colour.red, '#ffa405');
  expect(alikeThings(palette).map(({ things }) => things)).toEqual([['fish', 'crab']]);
  expect(paletteWarnings(palette)).toContain('In Hook, the fish and crab are alike in colour.');
  expect(alikeThings(withSlot(Colour.indigo, colours[Colour.navy]))[0].things).toEqual(['coral', 'water']);
});

test('groups the warnings of a hopeless palette', () => {
  const warnings = paletteWarnings(fitPalette(['#777777', '#787878']));
  expect(warnings).toHaveLength(7);
  expect(warnings).toContain('The print on the shell is under 3:1 contrast (down to 1.0:1) in every theme.');
});

// Pure red through the first column of each published matrix, in linear light.
test.each([
  ['protanopia', '#6d5f00'],
  ['deuteranopia', '#a39000'],
  ['tritanopia', '#ff000f'],
])('%s turns red to %s, and leaves grey', (kind, red) => {
  expect(simulateBlindness(['#ff0000', '#808080'], kind)).toEqual([red, '#808080']);
});

test("the sheet shows each theme's shell in the palette", () => {
  const palette = [...colours].reverse();
  const sheet = decode(themeSheet(palette));
  expect(sheet.palette.slice(0, 16)).toEqual(palette.map(rgb));
  const shellAt = (index) => sheet.data[(Math.floor(index / 8) * 644 + 430) * sheet.width + (index % 8) * 392 + 200];
  expect([...themes.keys()].map(shellAt)).toEqual([...themes.keys()]);
});
