import { sprites } from '../../src/layout/sprites.js';
import { caseQuads } from '../../src/render/case-quads.js';

export const ALL_UP = { up: 'up', down: 'up', left: 'up', right: 'up', a: 'up', b: 'up', menu: 'up' };

function source(position, length, natural, repeat) {
  const tail = natural - repeat.start - repeat.length;
  if (position < repeat.start) return position;
  if (position >= length - tail) return natural - (length - position);
  return repeat.start + ((position - repeat.start) % repeat.length);
}

/** The whole box as palette indexes, painted without WebGL: what the renderer has to match. */
export function paintCase(layout, box, theme, looks = ALL_UP, screenPixels = undefined) {
  const { game, gameScale, caseScale, grid } = layout;
  const pixels = new Uint8Array(box.width * box.height).fill(theme.roles.background);
  const square = (left, top, side, colour) => {
    const [from, to] = [Math.max(0, left), Math.min(box.width, left + side)];
    for (let y = Math.max(0, top); y < Math.min(box.height, top + side) && from < to; y++) {
      pixels.fill(colour, y * box.width + from, y * box.width + to);
    }
  };
  const paint = (material) => {
    for (const quad of caseQuads(layout, theme, looks).filter((each) => each.material === material)) {
      const { width, height, bits, repeatX, repeatY } = sprites.get(quad.sprite);
      for (let y = 0; y < quad.height; y++) {
        for (let x = 0; x < quad.width; x++) {
          if (!bits[source(y, quad.height, height, repeatY) * width + source(x, quad.width, width, repeatX)]) continue;
          square(grid.x + (quad.x + x) * caseScale, grid.y + (quad.y + y) * caseScale, caseScale, quad.colour);
        }
      }
    }
  };

  paint('pre-game');
  const columns = game.width / gameScale;
  for (let i = 0; i < (columns * game.height) / gameScale; i++) {
    const [x, y] = [i % columns, Math.floor(i / columns)];
    square(game.x + x * gameScale, game.y + y * gameScale, gameScale, (screenPixels?.[i] ?? 0) & 15);
  }
  paint('post-game');
  return pixels;
}
