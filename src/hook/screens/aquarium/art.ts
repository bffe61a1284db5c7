import { parseSprite, parseSprites } from '../../../kit/index.js';
import { parseOutlined } from '../../art/sheet.js';

export const CASTLE = parseOutlined(`
  ....788..............
  ....78888............
  ....7................
  ....e................
  ...fe8...............
  ..fee88..............
  .feee888.............
  feeee8882............
  .ddddddd.......e.....
  .776666d......fe8....
  .76616dd.....fee88...
  .761a16d....feee882..
  .761916d.....ddddd...
  .7d6666d.....7666d...
  .76666dd.7.7.76a6d...
  .766d66d77777769dd...
  .766666d666d67666d...
  .7d6666d611167d66d...
  .76666dd111117666d...
  .b66d66d11111766dd...
  b3b6666d111117b66d.b.
  3336d6dd11111b33ddb33
`);

export const CHEST = parseOutlined(`
  ........... .944494449.
  ........... .922222229.
  ........... .922a72229.
  .994999499. .2a7aaa7a2.
  94494449449 9aaa9aaaaa9
  9999a7a9999 9999a7a9999
  4449a0a9442 4449a0a9442
  44494449442 44494449442
  22292229222 22292229222
`);

export const CLAM = parseOutlined(`
  ......... ..fefef..
  ......... .fefefef.
  ..fefef.. .e28782e.
  .fefefef. ..27762..
  e2222222e eff766ffe
  .eeeeeee. .eeeeeee.
`);

export const SNAIL = parseOutlined(`
  .999..7.7 .999.7.7.
  9a449.f.f 9a449.ff.
  94949.fff 94949.fff
  .9449fff. .9449fff.
  ffffffff. .fffffff.
`);

export const FAN = parseOutlined(`
  ....f..f.....
  .f..e.fe..f..
  .e.fe.e..ee..
  .ee.eee.fe..f
  f.e..e8.e8.ee
  e.e8.e8e8..e.
  ee.e8e88.ee8.
  .ee888888e8..
  ...88888.....
  .....82......
  .....82......
`);

export const STARFISH = parseSprites(`
  ...e...
  ...8...
  e88f882
  .88882.
  .82.82.
`);

export const TUBES = parseOutlined(`
  ...aa....
  ...b3....
  aa.b3....
  b3.b3.aa.
  b3.b3.b3.
  .b3b3b3..
  ..bb33...
`);

export const HEART = parseSprite(`
  ee.ee
  e7ee8
  .ee8.
  ..8..
`);

/** The crowd in the distance, two frames each. */
export const SMALL = {
  fish: parseSprites(`
    9.aa. ..aa.
    .9909 99909
    9.44. ..44.
  `),
  crab: parseSprites(`
    8...8 .8.8.
    .888. 88888
    2.2.2 .2.2.
  `),
  squid: parseSprites(`
    .7. .7.
    7fe 7fe
    2f2 2f2
    f.e .e.
  `),
  skeleton: parseSprites(`
    7.7.77 ..7.77
    .77717 777717
    7.7.7. ..7.7.
  `),
  sponge: parseSprites(`
    .aa. .aa.
    a4a9 aa49
    .99. .99.
  `),
};
