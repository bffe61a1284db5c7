import { LINE_HEIGHT, widthOfText } from '../screen/font.js';

export interface TextSize {
  width: number;
  height: number;
  lines: number;
}

const CAPITAL_HEIGHT = 5;

/** From the top of the first line's capitals to the foot of the last's. */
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
