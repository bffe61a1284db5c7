import { parseSprite, parseSprites, type Sprite } from '../../../kit/index.js';
import { parseOutlined } from '../../art/sheet.js';
import type { Mark } from './progress.js';

const [solved, playing, locked] = parseOutlined(`
  ...a... ...7... ..666..
  ..a7a.. ..888.. .6...6.
  aaa7aa9 .8e888. .6...6.
  .aaaa9. .88882. aaaaaa9
  ..aa9.. .77776. aaa1aa9
  .aa.99. ..776.. aaa1aa9
  .9...9. ...6... 9999999
`) as readonly [Sprite, Sprite, Sprite];

export const MARKS = { solved, playing, locked } satisfies Partial<Record<Mark, Sprite>>;

const SYMBOLS = 'wJ|%~fckoOs';
const TILES = parseSprites(`
  3.. 7c. .c. 944 d0d .a. 8.8 ..7 ... .d. .7.
  .3. ccc .e. 4.9 000 999 888 777 aaa ddd fff
  .3. ccc .c. 494 d0d .9. 2.2 7.7 a99 a99 f.e
`);

/** A tile's symbol at 3 × 3 pixels. Water, home and coral have none. */
export function miniatureOf(symbol: string): Sprite | undefined {
  return TILES[SYMBOLS.indexOf(/\d/.test(symbol) ? 's' : symbol)];
}

export const LITTLE_BOAT = parseSprite(`
  ...aa...11.
  ..aaaa.1..7
  ...ff.1...7
  ...b34....7
  44444444..7
  .888882...7
`);
