import { measureText, type Screen } from '../../kit/index.js';

// All of Hook's words are measured, wrapped and drawn here. The screen's own font has no Japanese, Korean or Chinese,
// so those characters are drawn from glyphs that come with their language.

/** A glyph 7 pixels high: its width, and then each row as bits, of which the lowest is the leftmost pixel. */
export type TallGlyph = readonly [width: number, ...rows: number[]];
/** Glyphs by their characters. */
export type TallGlyphs = Readonly<Record<string, TallGlyph>>;

/** A tall glyph stands out by one row above the capitals and one below, so it is centred wherever they are. */
const RISE = 1;
const GAP = 1;

const HAN_OR_KANA = '\u3000-\u9fff\uff00-\uffef';
const STARTS_NO_LINE = '、。，．：；！？）」』】》・ー…々ぁぃぅぇぉっゃゅょァィゥェォッャュョ.,:;!?)”';
const ENDS_NO_LINE = '（「『【《(“';
/** A word, or one character of a script that has no spaces, with the space before it and the marks that cling to it. */
const UNBREAKABLE = new RegExp(
  ` ?[${ENDS_NO_LINE}]*(?:[${HAN_OR_KANA}]|[^ ${HAN_OR_KANA}]+)[${STARTS_NO_LINE}]*`,
  'gu',
);

const tallGlyphs: Record<string, TallGlyph> = {};
let newest: TallGlyphs | undefined;

/** Adds to the glyphs that can be drawn. Japanese and Chinese shape some characters differently: the last given wins. */
export function useGlyphs(glyphs: TallGlyphs): void {
  if (glyphs !== newest) Object.assign(tallGlyphs, (newest = glyphs));
}

const widthOfCharacter = (character: string): number => tallGlyphs[character]?.[0] ?? measureText(character).width;

/** Whether a line has glyphs that are higher than the capitals. */
export const isTall = (line: string): boolean => Array.from(line).some((character) => character in tallGlyphs);

/** The width of one line, in pixels. */
export function widthOf(line: string): number {
  if (!isTall(line)) return measureText(line).width;
  let withGaps = 0;
  for (const character of line) withGaps += widthOfCharacter(character) + GAP;
  return withGaps - GAP;
}

function drawTallGlyph(screen: Screen, [width, ...rows]: TallGlyph, x: number, y: number, colour: number): void {
  for (const [row, bits] of rows.entries()) {
    for (let column = 0; column < width; column++) {
      if ((bits >> column) & 1) screen.pixel(x + column, y - RISE + row, colour);
    }
  }
}

/** Draws one line. As for `Screen.text`, `y` is the top of the capitals. */
export function drawText(screen: Screen, line: string, x: number, y: number, colour: number): void {
  if (!isTall(line)) {
    screen.text(line, x, y, colour);
    return;
  }
  let left = x;
  for (const character of line) {
    const glyph = tallGlyphs[character];
    if (glyph) drawTallGlyph(screen, glyph, left, y, colour);
    else screen.text(character, left, y, colour);
    left += widthOfCharacter(character) + GAP;
  }
}

/** The pieces of a paragraph between which a line may break. */
export const piecesOf = (paragraph: string): string[] => paragraph.match(UNBREAKABLE) ?? [];

/** Breaks a text into lines of at most `width` pixels; inside a word only if it alone is wider. */
export function wrapLines(text: string, width: number): string[] {
  const withoutSpace = (piece: string): string => piece.replace(/^ /, '');
  return text.split('\n').flatMap((paragraph) => {
    const pieces = piecesOf(paragraph).flatMap((piece) =>
      widthOf(withoutSpace(piece)) > width ? Array.from(piece) : piece,
    );
    const lines = [];
    let line = '';
    for (const piece of pieces) {
      if (line && widthOf(line + piece) > width) {
        lines.push(line);
        line = '';
      }
      line += line ? piece : withoutSpace(piece);
    }
    return [...lines, line];
  });
}
