import { parseOutlined } from './sheet.js';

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
  9.9..9.9 ........
  998..899 .99..99.
  .8....8. 998..899
  .77..77. .77..77.
  87088078 87088078
  88888888 88888888
  .899998. .899998.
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
  ..6666..
  .600006.
  60700006
  60000006
  a00a000a
  aa0aa0a9
  .aaaa0a9
  ..9999..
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
  .ff..f9.
  f99f9994
  94444444
  .445544.
  ff999.f9
  94444944
  44544444
  .44.444.
`);

export const INK = parseOutlined(`
  .66..66. ..6..66.
  60066006 .6066006
  6070000d 6070000d
  .60000d. 600000d.
  6000000d .600000d
  600000d. 6000000d
  .dd000d. .d00ddd.
  ...ddd.d d.dd....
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
