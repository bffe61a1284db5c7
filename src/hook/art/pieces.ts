// Each piece fills at most 8 × 8 pixels, inside its outline. No two have main colours that colour blindness confuses.

import { parseSprite, parseSprites } from '../../kit/index.js';
import { parseOutlined } from './sheet.js';

export const FISH = parseOutlined(`
  ........ ........
  ...99... ...99...
  9.aa99.. ..aa99..
  9999779. 9.99779.
  .999709. 9999709.
  9999999. 9.99999.
  9..994.. ...994..
  ........ ........
`);

export const CRAB = parseOutlined(`
  ........ ........
  9.9..9.9 .99..99.
  .9....9. .9....9.
  .77..77. .77..77.
  .708807. .708807.
  88888888 88888888
  .889988. .889988.
  9.9..9.9 .9.99.9.
`);

export const SQUID = parseOutlined(`
  ...77... ...77...
  ..777f.. .77777f.
  777777ff 7.777f.f
  ..777f.. .77777f.
  .70770f. .70770f.
  .e7777e. .e7777e.
  .7.7f.f. .7.7f.f.
  7..7f..f .7.7f.f.
`);

/** A squid as it is on the board, where it shares its tile with a digit. */
export const SLIM_SQUID = parseOutlined(`
  ..7..... ..7.....
  .77f.... .77f....
  e77fe... e77fe...
  .77f.... .77f....
  e070e... e070e...
  .777.... .777....
  7.7.7... .7.7....
  ........ ........
`);

/** How much ink a squid has left, from 0 to 5. */
export const INK_DIGITS = parseSprites(`
  aaa .a. aaa aaa a.a aaa
  a.a aa. ..a ..a a.a a..
  a.a .a. aaa .aa aaa aaa
  a.a .a. a.. ..a ..a ..a
  aaa aaa aaa aaa ..a aa.
`);

export const SKELETON = parseOutlined(`
  ........ ........
  .....77. .....77.
  7.6.7777 ..6.7777
  7.6.7707 7.6.7707
  .7777777 77777777
  7.6.777. 7.6.777.
  ..6..66. ..6..66.
  ........ ........
`);

/** A kitchen sponge: square and green on top, where a fish is round and orange. */
export const DRY_SPONGE = parseOutlined(`
  ........
  3bbb3b3.
  3333333.
  3333333.
  aaaa9aa.
  a9aaaaa.
  .aa9aa..
  ........
`);

export const FULL_SPONGE = parseOutlined(`
  ........
  3bbb3b3.
  3333333.
  a00000a.
  a00000a.
  a00000a.
  .a000a..
  ...0....
`);

export const JELLYFISH = parseOutlined(`
  ..7777.. ..7777..
  .77cccc. .77cccc.
  7c1cc1cc 7c1cc1cc
  ceccccec ceccccec
  cccccccc .cccccc.
  .7.77.7. 7..77..7
  .c.cc.c. .c.cc.c.
  ........ ........
`);

/** One bolt a tile, and a gap below, so that a string of them can be counted. */
export const STINGER = parseOutlined(`
  ..c..c.. ..c..c..
  .c..a.c. .c..a.c.
  .c.aa.c. ..caa.c.
  ..aaaa.. ..aaaa..
  .c.aa.c. .c.aac..
  .c.a..c. .c.a..c.
  ..c..c.. ..c..c..
  ........ ........
`);

/** Bits of driftwood, with water between them. */
export const DEBRIS = parseOutlined(`
  ........ ........
  .fff..f. .fff....
  .444..f. .444..f.
  .....f4. ......f.
  f....4.. .....f4.
  4f...... f....4..
  .4.ffff. 4f.ffff.
  ....44.. .4..44..
`);

/** A haze that the water shows through. It has no outline, which would make it look solid. */
export const INK = parseSprites(`
  .......... ..........
  ...0d..... ....d0....
  ..0d0d0d.. ..0d0d0...
  .0d0d0d0d. .0d0d0d0..
  .d0d0d0d0. .d0d0d0d0.
  .0d0d0d0.. ..d0d0d0d.
  ..0d0.0d0. .d0d0d0...
  .....0d... ..d0...0..
  .......... ..........
  .......... ..........
`);

/** With its barb to the left, and to the right. */
export const HOOK = parseOutlined(`
  ........ ........
  ...888.. ...888..
  ....7... ....7...
  ....7... ....7...
  .7..7... ....7..7
  .7..7... ....7..7
  ..77.... .....77.
  ........ ........
`);

/** Two of these mark home on the surface. */
export const [FLOAT] = parseOutlined(`
  .8.
  888
  777
`);

/** While the hook is away from home, this points the way up. */
export const HOME = parseSprite(`
  ........
  ....8...
  ...888..
  ..88.88.
  .88...88
`);
