import { drawSprite } from './blit.js';
import sheet from './font.txt?raw';
import type { Raster } from './raster.js';
import { parseSprite, parseSprites, type Sprite } from './sprite.js';

/** From one line of text to the next: five rows of capital, one of tail, a gap and two for accents. */
export const LINE_HEIGHT = 9;

const NEWLINE = 0x0a;
const RETURN = 0x0d;
const REPLACEMENT = 0xfffd;
const SPACE = parseSprite('..');
const GLYPHS = readSheet(sheet);

/** Each block of the sheet is a row of characters with their glyphs underneath. */
function readSheet(text: string): ReadonlyMap<number, Sprite> {
  const glyphs = new Map([[0x20, SPACE]]);
  for (const block of text.trim().split(/\n\s*\n/)) {
    const [heading = '', ...rows] = block.split('\n');
    const characters = heading.replace(/\s/g, '');
    parseSprites(rows.join('\n').replaceAll('#', '7')).forEach((glyph, index) => {
      glyphs.set(characters.charCodeAt(index), glyph);
    });
  }
  return glyphs;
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
      const glyph = GLYPHS.get(code) ?? GLYPHS.get(REPLACEMENT) ?? SPACE;
      if (raster) drawSprite(raster, glyph, x + pen, top, false, false, colour);
      widest = Math.max(widest, pen + glyph.width);
      pen += glyph.width + 1;
    }
  }
  return widest;
}
