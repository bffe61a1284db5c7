import { parseOutlined } from './flip-book.js';

export const FISH = parseOutlined(`
  ...99... ...99...
  9..aaaa. ...aaaa.
  a9aa977a 9.aa977a
  .9999709 a9999709
  99999999 99999999
  9.49a99. 4.4a999.
  ...444.. ...444..
  ........ ........
`);

export const CRAB = parseOutlined(`
  e.e..e.e ........
  e88..e88 .ee..ee.
  .8....8. e88..e88
  .77ee77. .77ee77.
  e708807e e708807e
  88888888 88888888
  .882288. .882288.
  8.8..8.8 .8.88.8.
`);

export const SQUID = parseOutlined(`
  ...77... ...77...
  ..77fe.. .777ffe.
  777fffee 7.7ffe.e
  ..7ffe.. .7ffffe.
  .72ff2e. .f2ff2e.
  .fffffe. .fffffe.
  .f.fe.e. .f.fe.e.
  f..fe..e .f.fe.e.
`);

export const SKELETON = parseOutlined(`
  ........ ........
  ..6..77. ..6..77.
  7.7.7777 ..7.7777
  7.7.7717 7.7.7717
  .7777777 77777777
  7.7.7777 7.7.7777
  7.6..66. ..6..66.
  ........ ........
`);

export const DRY_SPONGE = parseOutlined(`
  ........
  ........
  .77aa7a.
  7a4aaaa9
  aaaaa4a9
  .a4aaa9.
  aaaa4a99
  .99.999.
`);

export const FULL_SPONGE = parseOutlined(`
  ..dddd..
  .d6dddd.
  d6d0dddd
  ddddd0dd
  adddddd9
  aadaadd9
  .aaa9d9.
  ..999d..
`);

export const JELLYFISH = parseOutlined(`
  ..7777.. ........
  .77cccc. .777ccc.
  77cccccc 77cccccc
  7c1cc1cc 7c1cc1cc
  cecccced cecccced
  cccccccd cccccccd
  .7d77d7. 7.d77d.7
  ..c..e.. ..c..e..
`);

export const STINGER = parseOutlined(`
  ..c..e.. ..c..e.. .c..e... .c..e...
  ..7..e.. .c..e... .c..7... ..c..e..
  .c..e... .7..e... ..c..e.. ..c..7..
  .c..e... ..c..e.. ..c..e.. .c..e...
  ..c..e.. ..c..e.. .7..e... .c..e...
  ..c..7.. .c..e... .c..e... ..7..e..
  .c..e... .c..7... ..c..e.. ..c..e..
  .c..e... ..c..e.. ..c..e.. .c..e...
`);

export const DEBRIS = parseOutlined(`
  .f9..99.
  f9499444
  94445444
  .554455.
  9f999.94
  94444945
  44544445
  .55.555.
`);

export const INK = parseOutlined(`
  .dd..d.. ..d..dd.
  d00dd0d. .d0dd00d
  d00000d. .d00000d
  .d0d000d d000d0d.
  d000000d d000000d
  d0000dd. .dd0000d
  .dd00d.. ..d00dd.
  ...dd..d d..dd...
`);

export const HOOK = parseOutlined(`
  ...e88
  ...776
  ....6.
  7...7.
  77..7.
  7...7.
  .776..
`);
