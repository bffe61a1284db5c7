import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LINE_HEIGHT } from '../../src/screen/font.js';
import sheet from '../../src/screen/font.txt?raw';
import { Screen } from '../../src/screen/screen.js';

function written(text, y = 0) {
  const screen = new Screen(80, 20);
  screen.text(text, 0, y, 7);
  return screen.pixels;
}

it('has a different glyph for each printable ASCII character, and one for all the rest', () => {
  const ascii = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
  expect(new Set([...ascii, '漢'].map((text) => written(text).join(''))).size).toBe(96);
  expect(written('🐟')).toEqual(written('漢'));
});

it('measures text to its last lit column', () => {
  const property = fc.property(fc.string({ maxLength: 10 }), (start) => {
    const text = `${start}!`;
    const columns = [...written(text)].map((colour, index) => (colour ? (index % 80) + 1 : 0));
    expect(new Screen().textWidth(text)).toBe(Math.max(...columns));
  });
  fc.assert(property);
});

it('starts new lines, and measures the widest', () => {
  expect(written('\r\nSea')).toEqual(written('Sea', LINE_HEIGHT));
  const screen = new Screen();
  expect(screen.textWidth('i\nWW\ni')).toBe(screen.textWidth('WW'));
  expect(screen.textWidth('')).toBe(0);
});

it.each([
  ['Latin', 'abcdefghijklmnopqrstuvwxyzéèêëàâãáäçíìîïñóòôõöúùûüÿœ'],
  ['Cyrillic', 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя'],
])('tells apart every %s letter, in both cases, and the punctuation', (_, letters) => {
  const characters = [...letters, ...letters.toUpperCase(), ...'ß¿¡«»’…×—\u00a0漢'];
  expect(new Set(characters.map((text) => written(` ${text}`, 3).join(''))).size).toBe(characters.length);
});

it('keeps an accent clear of its letter, and gives it no width', () => {
  expect(written('É', 3).slice(2 * 80)).toEqual(written('E', 3).slice(2 * 80));
  expect(written('ñ', 3).slice(3 * 80)).toEqual(written('n', 3).slice(3 * 80));
  expect(new Screen().textWidth('îÉ\u00a0й')).toBe(new Screen().textWidth('iE и'));
});

/** Each block of the sheet is a row of characters with their glyphs underneath. */
const drawings = sheet
  .trim()
  .split(/\n\s*\n/)
  .flatMap((block) => {
    const [characters, ...rows] = block.split('\n').map((line) => line.trim().split(/\s+/));
    return characters.map((character, index) => ({ character, rows: rows.map((row) => row[index]) }));
  });

it('draws each glyph as font.txt has it', () => {
  for (const { character, rows } of drawings) {
    const drawn = [...written(character)].map((colour) => (colour ? '#' : '.')).join('');
    const expected = rows.map((row) => row.padEnd(80, '.')).join('');
    expect(drawn, character).toBe(expected.padEnd(80 * 20, '.'));
  }
});
