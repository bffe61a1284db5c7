import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { glyphsFor } from '../../scripts/languages-plugin.js';
import { LANGUAGES, loadLanguage, NAME_GLYPHS, nearestLanguage, packOf } from '../../src/hook/strings/index.js';
import { drawText, piecesOf, useGlyphs, widthOf, wrapLines } from '../../src/hook/ui/text.js';
import { Screen, wrapText } from '../../src/kit/index.js';

await Promise.all(Object.keys(LANGUAGES).map(loadLanguage));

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
const lacking = (text, glyphs) =>
  [...text.replaceAll('\n', '')].filter((each) => !(each in glyphs) && picture(each) === picture('\ufffd'));

it('can draw the name of each language, and notices a missing glyph', () => {
  expect(lacking(`${Object.values(LANGUAGES).join(' ')}漢`, NAME_GLYPHS)).toEqual(['漢']);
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
      const { glyphs } = packOf(language);
      useGlyphs(glyphs);
      const faults = [];
      for (const [key, [width, lines]] of Object.entries(boxes)) {
        const text = (table[key] ?? '').replace(PLACEHOLDER, (mark, name) => WIDEST[name] ?? mark);
        const fault = (reason) => faults.push(`${key} "${text}" ${reason}`);
        if (text.includes('{')) fault('has a placeholder that is not in WIDEST');
        if (lacking(text, glyphs).length > 0) fault(`has no glyph for ${lacking(text, glyphs)}`);
        if (wrapLines(text, width).length > lines) fault(`overflows ${lines} lines of ${width}`);
        else if (
          text
            .split('\n')
            .flatMap(piecesOf)
            .some((piece) => widthOf(piece.trim()) > width)
        )
          fault(`has a word wider than ${width}`);
      }
      expect(faults).toEqual([]);
    });
  });
});

it.each([
  ['zh-Hans', ['zh', 'zh-CN', 'zh-Hans', 'zh-Hans-CN', 'zh_SG', 'zh-TW']],
  ['ja', ['ja', 'ja-JP']],
  ['ko', ['ko', 'ko-KR']],
  ['pl', ['pl-PL']],
  ['tr', ['TR-tr']],
  ['en', ['nl', 'kok', 'jv']],
])('chooses %s for %j', (language, tags) => {
  expect(tags.map((tag) => nearestLanguage([tag]))).toEqual(tags.map(() => language));
});

describe('the glyphs', () => {
  const fontOf = async (tag) => (await import(`../../src/hook/languages/${tag}.json`)).default.font;

  it('are only those that are drawn, and come with their licence', () => {
    const { glyphs, texts, licence } = packOf('ja');
    const drawn = Object.entries(texts).flatMap(([key, text]) => (isDrawn(key) ? [...text] : []));
    expect(Object.keys(glyphs).sort()).toEqual([...new Set(lacking(drawn.join(''), {}))].sort());
    expect(licence).toMatch(/TakWolf[^]*SIL OPEN FONT LICENSE/);
  });

  it('have the forms of their region', async () => {
    const formIn = async (tag) => (await glyphsFor({ sample: '直' }, tag, await fontOf(tag)))['直'];
    // Only the Japanese form has a stroke down its left side.
    const hasLeftStroke = ([, ...rows]) => rows.slice(3).every((bits) => bits & 1);
    expect([hasLeftStroke(await formIn('ja')), hasLeftStroke(await formIn('zh-Hans'))]).toEqual([true, false]);
  });

  it('stop the build if one is missing', async () => {
    await expect(glyphsFor({ won: 'やった🎣' }, 'ja', await fontOf('ja'))).rejects.toThrow(/"won" in ja.*U\+1F3A3/);
    await expect(glyphsFor({ won: '魚' }, 'pl', undefined)).rejects.toThrow(/"won" in pl.*"魚".*the screen's font/);
  });

  it('are centred on the capitals', () => {
    useGlyphs(NAME_GLYPHS);
    const inkedRows = (text) => {
      const screen = new Screen(32, 16);
      drawText(screen, text, 0, 5, 7);
      return [screen.pixels.indexOf(7) >> 5, screen.pixels.lastIndexOf(7) >> 5];
    };
    expect(['H', '日本語', '한국어', '简体中文'].map(inkedRows)).toEqual([[5, 9], ...Array(3).fill([4, 10])]);
  });
});

describe('wrapping', () => {
  const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 30, size: 'max' });

  it('breaks other scripts as the kit does, and draws them so beside a tall glyph', () => {
    useGlyphs(NAME_GLYPHS);
    const words = fc.array(fc.stringMatching(/^[a-zé(Ж!.\xa0]{1,6}$/), { minLength: 1 });
    fc.assert(
      fc.property(words, fc.integer({ min: 48, max: 120 }), (each, width) => {
        const text = each.join(' ');
        expect(wrapLines(text, width).join('\n')).toBe(wrapText(text, width));
        const [ours, kits] = [new Screen(128, 12), new Screen(128, 12)];
        drawText(ours, `日${text}`, -8, 3, 7);
        kits.text(text, 0, 3, 7);
        expect(ours.pixels.join('')).toBe(kits.pixels.join(''));
      }),
    );
  });

  it('breaks Japanese and Chinese anywhere but before a closing mark or after an opening one', () => {
    useGlyphs(packOf('ja').glyphs);
    fc.assert(
      fc.property(
        textOf('ス', '本', 'す。', 'か？', 'セー', 'ショ', '「語」', '本，', '12。'),
        fc.integer({ min: 40, max: 120 }),
        (text, width) => {
          const lines = wrapLines(text, width);
          expect(lines.join('')).toBe(text);
          expect(lines.filter((line) => widthOf(line) > width || /^[。？ーョ」，]|「$/.test(line))).toEqual([]);
        },
      ),
    );
  });

  it('breaks Korean at its spaces, and a word only if it alone is too wide', () => {
    useGlyphs(NAME_GLYPHS);
    expect(wrapLines('한국어 한국어', 45)).toEqual(['한국어', '한국어']);
    expect(wrapLines('한국어', 16)).toEqual(['한국', '어']);
  });
});

describe('a language that has to load', () => {
  /** Starts a game in a fresh copy of Hook, in which no language is loaded. `arrive` and `fail` end the loading. */
  async function startLoading(languages) {
    vi.resetModules();
    const file = {};
    const arrived = new Promise((arrive, fail) => Object.assign(file, { arrive, fail }));
    vi.doMock('../../src/hook/languages/ja.json?pack.json', () => arrived);
    const { startHook } = await import('../support/hook-player.js');
    const player = startHook({}, { languages, reducedMotion: true });
    const settle = async (end) => {
      end();
      await vi.dynamicImportSettled();
      player.wait(1);
    };
    return {
      player,
      arrive: () => settle(() => file.arrive({ default: packOf('ja') })),
      fail: () => settle(() => file.fail(new Error('404'))),
    };
  }

  it('shows and says nothing until it is there', async () => {
    const { player, arrive } = await startLoading(['ja-JP']);
    player.press('OOO');
    expect([new Set(player.picture()).size, player.said]).toEqual([1, []]);
    await arrive();
    expect(player.said.join()).toContain('あそぶ');
    expect(player.labels).toMatchObject({ language: 'ja', a: '決定' });
  });

  it('starts in the next language if it is slow, and changes over when it comes', async () => {
    const { player, arrive } = await startLoading(['ja', 'de']);
    player.wait(180);
    expect([player.labels.language, player.said.length]).toEqual(['de', 1]);
    await arrive();
    expect(player.labels.language).toBe('ja');
  });

  it('says so if it is missing, and names the file in the console', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { player, fail } = await startLoading(['ja']);
    await fail();
    expect(player.said.at(-1)).toBe('That language could not be loaded.');
    expect(warn.mock.calls[0][0].message).toContain('hook.ja.js');
    warn.mockRestore();
  });
});
