import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../src/hook/strings/index.js';
import { measureText, Screen, wrapText } from '../../src/kit/index.js';

const files = import.meta.glob('../../src/hook/strings/*/*.json', { import: 'default', eager: true });
const folders = [...new Set(Object.keys(files).map((path) => path.split('/').at(-2)))];
const read = (folder, name) => files[`../../src/hook/strings/${folder}/${name}.json`] ?? {};

const PLACEHOLDER = /\{(\w+)\}/g;
/** The widest value of each placeholder in a drawn text. All digits are equally wide. */
const WIDEST = { count: '000', number: '00', casts: '00', par: '00' };

const isDrawn = (key) => !/^(say|button)\./.test(key);
const placeholders = (table) =>
  Object.fromEntries(Object.entries(table).map(([key, text]) => [key, [...new Set(text.match(PLACEHOLDER))].sort()]));

function picture(character) {
  const screen = new Screen(10, 10);
  screen.text(character, 1, 3, 7);
  return screen.pixels.join('');
}
const lacking = (text) => [...text].filter((character) => picture(character) === picture('\ufffd'));

it('can draw the name of each language, and notices a missing glyph', () => {
  expect(lacking(`${Object.values(LANGUAGES).join(' ')}漢`)).toEqual(['漢']);
});

it('has each key in one folder only', () => {
  const keys = folders.flatMap((folder) => Object.keys(read(folder, 'en')));
  expect(keys.length).toBeGreaterThan(0);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

describe.each(folders)('%s', (folder) => {
  const english = read(folder, 'en');
  const boxes = read(folder, 'boxes');

  it('has a box for each drawn text, and none left over', () => {
    expect(Object.keys(boxes).sort()).toEqual(Object.keys(english).filter(isDrawn).sort());
  });

  describe.each(Object.keys(LANGUAGES))('%s', (language) => {
    const table = read(folder, language);

    it('has the keys and placeholders of English, and no empty text', () => {
      expect(placeholders(table)).toEqual(placeholders(english));
      expect(Object.keys(table).filter((key) => table[key].trim() === '')).toEqual([]);
    });

    it('has every glyph, and fits each box without breaking a word', () => {
      const faults = [];
      for (const [key, [width, lines]] of Object.entries(boxes)) {
        const text = (table[key] ?? '').replace(PLACEHOLDER, (mark, name) => WIDEST[name] ?? mark);
        const fault = (reason) => faults.push(`${key} "${text}" ${reason}`);
        if (text.includes('{')) fault('has a placeholder that is not in WIDEST');
        if (lacking(text).length > 0) fault(`has no glyph for ${lacking(text)}`);
        if (measureText(wrapText(text, width)).lines > lines) fault(`overflows ${lines} lines of ${width}`);
        else if (measureText(text.replaceAll(' ', '\n')).width > width) fault(`has a word wider than ${width}`);
      }
      expect(faults).toEqual([]);
    });
  });
});
