import { parseSprites } from '../../kit/index.js';

/** Heads of coral in full light, for the top of the reef. */
export const CROWNS = parseSprites(`
  ..eee... ........ ........ ...ee...
  .efeeee. ..eee... ...eee.. .eefeee.
  eeeeeee. .efeee2. .eeeeee. eeeeeeee
  eeeeeed2 .eeeed2. .eeeeed. eeeeeed2
  2deedd22 .2ddd22. .2deed2. .2ddd222
  .222222. ..2222.. ..2222.. ..22222.
  .22222.. ...11... ...11... ..1221..
  ..111... ........ ........ ...11...
`);

/** Heads in half light, for the faces that look left and just under the crowns. */
export const SHOULDERS = parseSprites(`
  ..ee2... ........ ........
  .e2222.. ..ee2... ...e2...
  e222222. .e2222.. ..e2222.
  2222222. .222222. ..22222.
  2222222. .222222. ..22221.
  .222221. ..2221.. ...111..
  ..1111.. ...11... ........
  ........ ........ ........
`);

/** Heads in shade, for the faces that look right or down. */
export const FLANKS = parseSprites(`
  ..222... ........ ........
  .22222.. ..222... ...22...
  2222222. .22222.. ..22222.
  2222222. .222222. ..22222.
  2222222. .222222. ..22222.
  .22222.. ..2222.. ...222..
  ..222... ........ ........
  ........ ........ ........
`);

/** The rounded boulders that the inside of the reef is built from. */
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

/** Things that live on the face of the reef, in its own colours: bright ones are kept for the pieces. */
export const CLINGERS = parseSprites(`
  ........ ........
  ........ ........
  ...e.... ...ddd..
  ...e.... ..dedde.
  .eeeee.. ..ddedd1
  ..eee1.. ...ddd1.
  .e1.e1.. ....d1..
`);

/** Things that grow from the top of the reef, too low and dim to be taken for pieces. */
export const GROWTHS = parseSprites(`
  ........ ........
  ........ ....e...
  ..e.e... .e..2.e.
  e.2.2.e. .2.22.2.
  2.2.2.2. ..2222..
  .22222.. ...22...
  ...2.... ...2....
`);

export const SEAWEED = parseSprites(`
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
