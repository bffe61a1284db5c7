import sheet from './font.txt?raw';
import { drawSprite, type Raster } from './raster.js';
import { parseSprite, parseSprites, type Sprite } from './sprite.js';

/** From one line of text to the next: five rows of capital, one of tail, and three for accents. */
export const LINE_HEIGHT = 9;

const LETTER_GAP = 1;
const REPLACEMENT = '\ufffd';
const CEDILLA = '\u0327';
/** Glyphs are sprites in this colour, and are tinted when they are drawn. */
const INK = 7;
/** The code points in which accented letters are looked for: from Latin-1's to the end of Cyrillic. */
const ACCENTED = { first: 0xc0, last: 0x45f };
/** An accent's top row, counted from the top of the capitals. */
const MARK_Y = { overTall: -3, overShort: -2, below: 5 };
const SPACE: Glyph = { letter: parseSprite('..') };
/** Each character of `ALIKE` is drawn with the glyph of the character at the same index in `MODEL`. */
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

const GLYPHS = new Map<string, Glyph | undefined>([[' ', SPACE]]);

// Each block of font.txt is a row of characters, with their glyphs drawn underneath in `#` and `.`.
for (const block of sheet.trim().split(/\n\s*\n/)) {
  const [heading = '', ...rows] = block.split('\n');
  const characters = heading.trim().split(/\s+/);
  const letters = parseSprites(rows.join('\n').replace(/#/g, String(INK)));
  for (const [index, letter] of letters.entries()) GLYPHS.set(characters[index] ?? '', { letter });
}

for (const [index, character] of Array.from(ALIKE).entries()) GLYPHS.set(character, GLYPHS.get(MODEL.charAt(index)));

// A letter with one accent is put together from the plain letter and the accent.
for (let code = ACCENTED.first; code <= ACCENTED.last; code++) {
  const character = String.fromCharCode(code);
  const [base = '', accent = ' ', another] = character.normalize('NFD');
  const letter = GLYPHS.get(base === 'i' ? 'ı' : base)?.letter;
  const index = ACCENTS.indexOf(accent);
  if (!letter || index < 0 || another) continue;
  const isTall = letter.pixels.subarray(0, letter.width).includes(INK);
  const above = isTall ? MARK_Y.overTall : MARK_Y.overShort;
  const mark = MARKS[index + (letter.width % 2 ? 0 : ACCENTS.length)];
  GLYPHS.set(character, { letter, mark, markY: accent === CEDILLA ? MARK_Y.below : above });
}

/** The glyphs of each line of a text. */
function glyphLines(text: string): Glyph[][] {
  const glyphOf = (character: string): Glyph => GLYPHS.get(character) ?? GLYPHS.get(REPLACEMENT) ?? SPACE;
  const lines = text.replaceAll('\r', '').split('\n');
  return lines.map((line) => Array.from(line, glyphOf));
}

/** The width of a text's widest line, in pixels. */
export function widthOfText(text: string): number {
  let widest = 0;
  for (const glyphs of glyphLines(text)) {
    const withGaps = glyphs.reduce((width, { letter }) => width + letter.width + LETTER_GAP, 0);
    widest = Math.max(widest, withGaps - LETTER_GAP);
  }
  return widest;
}

export function drawText(raster: Raster, text: string, x: number, y: number, colour: number): void {
  for (const [line, glyphs] of glyphLines(text).entries()) {
    const top = y + line * LINE_HEIGHT;
    let left = x;
    for (const { letter, mark, markY = 0 } of glyphs) {
      drawSprite(raster, letter, left, top, false, false, colour);
      if (mark) drawSprite(raster, mark, left + ((letter.width - mark.width) >> 1), top + markY, false, false, colour);
      left += letter.width + LETTER_GAP;
    }
  }
}
