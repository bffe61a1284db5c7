import { Colour, flipBook, spawn, type Screen, type Sprite } from '../../../kit/index.js';
import { STAR } from '../../art/icons.js';
import { JELLYFISH } from '../../art/pieces.js';
import { TALL_SEAWEED } from '../../art/reef.js';
import { sway } from '../../draw/basics.js';
import { drawKelp } from '../../draw/deep.js';
import { levels } from '../../levels/index.js';
import { CASTLE, CHEST, CLAM, FAN, STARFISH, TUBES } from './art.js';
import { TANK } from './tank.js';

export type Ornament = (screen: Screen, tick: number) => void;

// Each character is 8 pixels wide and 1 high. An ornament stands on its character, so lower rows look nearer.
const MAP = ['kkj.k....k...kk', '..C.....F...F..', 'w...w.*...T..w.', '.....g........g', '...s...o...s...'];

/** The tank's plants and ornaments: more and taller, the more levels are solved. */
export function decorFor(solved: number): Ornament[] {
  const middle = (column: number): number => TANK.left + 4 + column * 8;
  const stand =
    (needs: number, frames: readonly Sprite[], ticksEach: number, lift = 0) =>
    (column: number, row: number): Ornament[] => {
      // Among ornaments of one kind, those further right need more solved levels.
      if (solved < Math.min(needs + (needs ? column >> 1 : 0), levels.length)) return [];
      const frameAt = flipBook(frames, ticksEach);
      return [
        (screen, tick): void => {
          const sprite = frameAt(tick + column * 20);
          const height = lift && lift + sway(tick >> 3, 6);
          screen.sprite(sprite, middle(column) - (sprite.width >> 1), TANK.sand + row + 1 - sprite.height - height);
        },
      ];
    };
  return spawn<Ornament[]>(MAP, {
    k: (column) => [
      (screen, tick): void => {
        const height = 14 + ((column * 7) % 11) + (column < 2 || column > 12 ? 14 + solved : solved >> 2);
        drawKelp(screen, middle(column), TANK.sand, height, tick, Colour.forest, Colour.green);
      },
    ],
    w: stand(0, TALL_SEAWEED, 20),
    T: stand(0, CHEST, 150),
    s: stand(0, STARFISH, 1),
    g: stand(1, TUBES, 1),
    F: stand(1, FAN, 1),
    C: stand(9, CASTLE, 1),
    o: stand(18, CLAM, 200),
    j: stand(0, JELLYFISH, 30, 34),
    '*': stand(levels.length, STAR, 1),
  }).flat();
}
