import { LINE_HEIGHT, widthOfText } from '../screen/font.js';

/** The room that a text takes. */
export interface TextSize {
  /** The width of its widest line, in pixels. */
  width: number;
  /** In pixels, without accents above the first line and tails below the last. */
  height: number;
  /** The number of lines. */
  lines: number;
}

const CAPITAL_HEIGHT = 5;

/** Measures a text. Its height runs from the top of the first line's capitals to the foot of the last line's. */
export function measureText(text: string): TextSize {
  const lines = text.split('\n').length;
  return { width: widthOfText(text), height: (lines - 1) * LINE_HEIGHT + CAPITAL_HEIGHT, lines };
}

/** Breaks lines at spaces so that none is wider than `width` pixels; inside a word only if it alone is wider. */
export function wrapText(text: string, width: number): string {
  const lines: string[] = [];
  for (const paragraph of text.split('\n')) {
    let line = '';
    for (const word of paragraph.split(' ')) {
      if (line && widthOfText(`${line} ${word}`) <= width) {
        line += ` ${word}`;
        continue;
      }
      if (line) lines.push(line);
      line = '';
      for (const letter of word) {
        if (line && widthOfText(line + letter) > width) {
          lines.push(line);
          line = '';
        }
        line += letter;
      }
    }
    lines.push(line);
  }
  return lines.join('\n');
}
