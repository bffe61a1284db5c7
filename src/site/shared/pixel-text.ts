import { LINE_HEIGHT, Screen } from '../../kit/index.js';

const SVG = 'http://www.w3.org/2000/svg';
/** Capitals and tails, without the gap to the next line. */
const HEIGHT = LINE_HEIGHT - 2;

function pixelWord(word: string): SVGElement {
  const screen = new Screen(new Screen(1, 1).textWidth(word), HEIGHT);
  screen.text(word, 0, 0, 1);
  const squares = Array.from(screen.pixels, (lit, at) =>
    lit ? `M${at % screen.width} ${Math.floor(at / screen.width)}h1v1h-1z` : '',
  );
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', `0 0 ${screen.width} ${HEIGHT}`);
  svg.setAttribute('aria-hidden', 'true');
  svg.style.setProperty('--columns', String(screen.width));
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', squares.join(''));
  return svg;
}

/** Sets each `.pixel` element in the console's own font, and keeps its text for screen readers. */
export function setPixelText(): void {
  for (const element of document.querySelectorAll('.pixel')) {
    const label = document.createElement('span');
    label.className = 'unseen';
    label.textContent = element.textContent.trim();
    element.replaceChildren(label, ...label.textContent.split(/\s+/).map(pixelWord));
  }
}
