import { parseSprite, parseSprites } from '../../kit/index.js';
import { parseOutlined } from './sheet.js';

export const REEL = parseSprites(`
  a9....a9 a9....a9
  94767794 94776794
  94776794 94677694
  94677694 94767794
  94767794 94776794
  94666694 94666694
  44..7.44 44.7..44
  ....7... ...7....
`);

export const TICK = parseSprite(`
  ....b
  ...bb
  b.bb.
  bbb..
  .b...
`);

export const STAR = parseOutlined(`
  .....a.....
  ....a7a....
  ....a7a....
  aaaa77aaaa9
  .aa77aaaa9.
  ..aaaaaa9..
  ..aaaaaa9..
  .aaaa9aaa9.
  .aa99.99a9.
  .99.....99.
`);

export const SPARKLE = parseSprites(`
  ..... ..... ..a.. .....
  ..... ..a.. ..7.. ..a..
  ..7.. .a7a. a777a .a.a.
  ..... ..a.. ..7.. ..a..
  ..... ..... ..a.. .....
`);

export const BUBBLE = parseSprites(`
  ... .7.
  .c. c.c
  ... .c.
`);

export const ALARM = parseOutlined(`
  7a
  aa
  a9
  ..
  a9
`);

export const CROSS = parseSprite(`
  88.88
  88888
  .888.
  88888
  88.88
`);

export const BOLT = parseOutlined(`
  ..7a .7a.
  .7a. 7a..
  7aaa .7a.
  .7a. ..7a
  .a.. .7a.
  a... .a..
`);

export const SPLINTER = parseSprites(`
  ... ..f .f. f..
  f99 .9. .9. .9.
  444 4.. .4. ..4
`);
