// Reads glyphs from an 8-pixel font on npm. Its letters are outlines made of whole pixels, so sampling them is exact.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { create } from 'fontkit';

const PIXELS_PER_EM = 8;
/** The heights of a glyph's top and foot above the baseline, in pixels. */
const TOP = 6;
const FOOT = -1;
const PUNCTUATION = /\p{P}/u;

const { resolve } = createRequire(import.meta.url);

/** @typedef {[x: number, y: number]} Point */

/**
 * @param {import('fontkit').Glyph} glyph
 * @returns {[Point, Point][]}
 */
function edgesOf({ path }) {
  /** @type {[Point, Point][]} */
  const edges = [];
  /** @type {Point} */
  let start = [0, 0];
  let pen = start;
  for (const { command, args } of path.commands) {
    const next = command === 'closePath' ? start : /** @type {Point} */ (args.slice(-2));
    if (command === 'moveTo') start = next;
    else edges.push([pen, next]);
    pen = next;
  }
  return edges;
}

/**
 * A point is inside if the outline winds round it. Only upright edges can cross a level ray.
 * @param {[Point, Point][]} edges
 * @param {Point} point
 * @returns {boolean}
 */
function isInside(edges, [x, y]) {
  const crossed = edges.filter(([from, to]) => from[0] > x && from[1] > y !== to[1] > y);
  return crossed.reduce((winding, [from, to]) => winding + Math.sign(to[1] - from[1]), 0) !== 0;
}

export class PixelFont {
  #font;
  #name;

  /** @param {string} name a Fontsource package */
  constructor(name) {
    this.#name = name;
    const file = resolve(`${name}/files/${posix.basename(name)}-latin-400-normal.woff2`);
    this.#font = /** @type {import('fontkit').Font} */ (create(readFileSync(file)));
  }

  /** The whole licence, with those of the fonts that this one was made from. */
  get licence() {
    const text = readFileSync(resolve(`${this.#name}/LICENSE`), 'utf8');
    return text.replace(/\r+\n?/g, '\n');
  }

  /** The copyright, and where the licence is. */
  get notice() {
    return `${this.#font.copyright} Licensed under the SIL Open Font License 1.1: https://openfontlicense.org`;
  }

  /**
   * Undefined if the font lacks the character, or draws it too tall for a line.
   * @param {string} character
   * @returns {import('../src/hook/ui/text.js').TallGlyph | undefined}
   */
  glyph(character) {
    const code = character.codePointAt(0) ?? 0;
    if (!this.#font.hasGlyphForCodePoint(code)) return undefined;
    const glyph = this.#font.glyphForCodePoint(code);
    const pixel = this.#font.unitsPerEm / PIXELS_PER_EM;
    const { minX, maxX, minY, maxY } = glyph.bbox;
    if (maxY > TOP * pixel || minY < FOOT * pixel) return undefined;

    // The font gives punctuation a whole square, whose empty part would push a centred line to one side.
    const isTrimmed = PUNCTUATION.test(character);
    const left = isTrimmed ? minX / pixel - 1 : 0;
    const width = isTrimmed ? maxX / pixel + 1 - left : glyph.advanceWidth / pixel - 1;
    const edges = edgesOf(glyph);
    const rows = Array.from({ length: TOP - FOOT }, (_, row) => {
      let bits = 0;
      for (let column = 0; column < width; column++) {
        if (isInside(edges, [(left + column + 0.5) * pixel, (TOP - row - 0.5) * pixel])) bits |= 1 << column;
      }
      return bits;
    });
    return [width, ...rows];
  }
}
