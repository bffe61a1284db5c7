import { drawSprite } from './blit.js';
import packed from './font-packed.txt?raw';
import type { Raster } from './raster.js';
import { parseSprite, parseSprites, TRANSPARENT, type Sprite } from './sprite.js';

/** From one line of text to the next: five rows of capital, one of tail, and three for accents. */
export const LINE_HEIGHT = 9;

const GLYPH_ROWS = 6;
const NEWLINE = 0x0a;
const RETURN = 0x0d;
const REPLACEMENT = 0xfffd;
const SPACE: Glyph = { letter: parseSprite('..') };
/** Characters that are drawn like the one below them. */
const ALIKE = 'АВЕКМНОРСТХаеорсух’–ẞ\xa0\u202f';
const MODEL = "ABEKMHOPCTXaeopcyx'-ß  ";
/** Grave, acute, circumflex, tilde, breve, diaeresis and cedilla: for letters of odd width, then of even. */
const ACCENTS = '\u0300\u0301\u0302\u0303\u0306\u0308\u0327';
const MARKS = parseSprites(`
  7.. ..7 .7. .7.7 7.7 ... .7. .7.. ..7. .77. .7.7 7..7 .... ..7.
  .7. .7. 7.7 7.7. .7. 7.7 77. ..7. .7.. 7..7 7.7. .77. 7..7 .7..`);

interface Glyph {
  readonly letter: Sprite;
  readonly mark?: Sprite | undefined;
  readonly markY?: number;
}

const GLYPHS = new Map<number, Glyph | undefined>([[0x20, SPACE]]);

// The glyphs are drawn in font.txt, and tests/unit/font.test.ts packs them to save download: the characters,
// then a word for each. A word's letters are its columns, counted up from "0", with the top pixel in the lowest bit.
const [characters = '', ...words] = packed.trim().split(' ');
words.forEach((word, index) => {
  const width = word.length;
  const pixels = new Uint8Array(width * GLYPH_ROWS).map((_, at) =>
    ((word.charCodeAt(at % width) - 0x30) >> Math.floor(at / width)) & 1 ? 7 : TRANSPARENT,
  );
  GLYPHS.set(characters.charCodeAt(index), { letter: { width, height: GLYPH_ROWS, pixels } });
});
for (let index = 0; index < ALIKE.length; index++) {
  GLYPHS.set(ALIKE.charCodeAt(index), GLYPHS.get(MODEL.charCodeAt(index)));
}
// Up to the end of Cyrillic, a letter with one accent is put together from the two.
for (let code = 0xc0; code < 0x460; code++) {
  const [base = '', accent = ' ', another] = String.fromCharCode(code).normalize('NFD');
  const letter = GLYPHS.get((base === 'i' ? 'ı' : base).charCodeAt(0))?.letter;
  const index = ACCENTS.indexOf(accent);
  if (!letter || index < 0 || another) continue;
  const markY = accent === '\u0327' ? 5 : letter.pixels.indexOf(7) < letter.width ? -3 : -2;
  GLYPHS.set(code, { letter, mark: MARKS[index + (letter.width % 2 ? 0 : ACCENTS.length)], markY });
}

/** Draws text if given a raster. Either way, returns the width of its widest line. */
export function setText(raster: Raster | null, text: string, x: number, y: number, colour: number): number {
  let widest = 0;
  let pen = 0;
  let top = y;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) ?? REPLACEMENT;
    if (code > 0xffff) index++;
    if (code === NEWLINE) {
      pen = 0;
      top += LINE_HEIGHT;
    } else if (code !== RETURN) {
      const { letter, mark, markY = 0 } = GLYPHS.get(code) ?? GLYPHS.get(REPLACEMENT) ?? SPACE;
      if (raster) {
        drawSprite(raster, letter, x + pen, top, false, false, colour);
        if (mark)
          drawSprite(raster, mark, x + pen + ((letter.width - mark.width) >> 1), top + markY, false, false, colour);
      }
      widest = Math.max(widest, pen + letter.width);
      pen += letter.width + 1;
    }
  }
  return widest;
}
