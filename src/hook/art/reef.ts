import { parseSprites } from '../../kit/index.js';

/** The body of the reef. Each fills one tile, so that tiles can be counted through rock as well as water. */
export const ROCKS = parseSprites(`
  d66666dd dd6666dd d666dddd
  6676666d d676666d 67666ddd
  66666ddd 666666dd 6666dd66
  666ddddd 666ddddd 66ddd666
  6ddddddd 66dddddd ddddd66d
  dddddddd dddddd6d dd6ddddd
  ddddddd2 ddddddd2 ddddddd2
  2ddddd22 2ddddd22 2ddddd22
`);

/** Rock with an anemone or a starfish on it. */
export const CLINGERS = parseSprites(`
  d66666dd d6666ddd
  6666666d 666666dd
  666ddddd 66dddedd
  6dddeedd 6dddeeed
  dddeffed ddeefeee
  ddddeedd ddddeded
  ddddddd2 ddddddd2
  2ddddd22 2ddddd22
`);

/** Rock with water above it, where coral grows in the light. */
export const CROWNS = parseSprites(`
  effe2efe 2effeee2 efe2effe eeffee2e
  efeeefee efffeeee efeeffee effeeeef
  eeeeeeee effeeeee eeeeeeee eeeeeeee
  eeee2eee eeeeeeee eee2eeee eeeeee2e
  2ee2d222 2eeeeee2 222d2ee2 2eee22d2
  d22d666d d2eee22d d666d22d d222d66d
  d66ddddd 6d222d6d dddddd6d d66ddddd
  2ddddd22 2ddddd22 2ddddd22 2ddddd22
`);

/** The bottom row's rock, where it lies open to the water. */
export const SAND = parseSprites(`
  77777777 77777777 77777777
  ff77ffff fffff77f f77fffff
  ffffffff ffffffff ffffffff
  f999ffff ffffffff ffff999f
  ffffffff fff999ff ffffffff
  ffffff4f ffffffff f4ffffff
  fff99fff 9ffffff9 ffffffff
  ffffffff ffffffff ffffffff
`);

/** The bottom row's rock under more rock, half buried in sand. */
export const FOOTINGS = parseSprites(`
  d6666ddd dd666ddd
  66dddddd d6dddddd
  ddddddd7 7ddddd77
  77ddd77f f77777ff
  ff777fff ffffffff
  ffffffff ff999fff
  f99fffff ffffffff
  ffffff9f ffffffff
`);

/** Dim and thin, and within its tile, since it is only scenery. */
export const SEAWEED = parseSprites(`
  ........ ........ ........ ........
  ..3..... ...3.... ....3... ...3....
  ..3..... ..3..... ...3.... ...3....
  ...3..3. ..3...3. ...3.3.. ...3..3.
  ...3.3.. ...3..3. ..3...3. ..3..3..
  .3.3.3.. .3.3.3.. 3.3...3. .33..3..
  ..33.3.. ..33.3.. .3.3.3.. ..3..3..
  ...33... ...33... ..33.... ...33...
`);

/** The aquarium's seaweed, which is taller and brighter than a board's. */
export const TALL_SEAWEED = parseSprites(`
  ..b..... ...b.... ....b... ...b....
  ..b3.... ...b.... ...b3... ...b....
  ...3.... ..b3.... ...3.... ...b3...
  ..b3.... ..b3.... ..b3.... ...b3...
  .b3...b. ..3...b. ..b3...b ...3..b.
  .b3..b3. .b3...b. ..3...b3 ..b3..b.
  ..3..b.. .b3..b3. .b3...3. ..b3.b3.
  ..b3.3.. ..3..3.. .b3..b3. ..3..3..
  b..3.b3. .b33.b3. .b3..3.. b.3..b3.
  3.b3..3. b..3..3. b.33.b3. 3.b3..3.
  .33..33. 3.33.33. 3..3.33. .333.33.
  ..3.33.. .33.33.. .33.33.. ..3.33..
  ..333... ..333... ..333... ..333...
`);

/** The rounded boulders of the cave under the sea bed. */
export const BOULDERS = parseSprites(`
  ....11111..... .............. .....1111.....
  ..112882211... ....1111...... ...11288211...
  .12222222221.. ..1128821..... ..1222222221..
  .122222222221. .122222221.... .122222222221.
  1222222222221. .122222222111. .1222222222221
  12222222222221 12222222212221 12222222222221
  12222222222221 12222222122222 12222222222221
  22222222222222 22222222222222 22222222222222
  22222222222222 22222222222222 22222222222222
  .222222222222. .222222222222. .222222222222.
  ..2222222222.. ..2222222222.. ..2222222222..
`);

/** Things that grow on the cave's floor. */
export const GROWTHS = parseSprites(`
  ........ ........
  ........ ....e...
  ..e.e... .e..2.e.
  e.2.2.e. .2.22.2.
  2.2.2.2. ..2222..
  .22222.. ...22...
  ...2.... ...2....
`);
