import { parseSprite, parseSprites } from '../../kit/index.js';

export const HULL = parseSprite(`
  14.........................441
  14444.....................4941
  .1999994444444444444499999941.
  .1444499999999999999944444441.
  ..17777777777777777777777661..
  ..18888888888888888888888221..
  ...128888888888888888822221...
  ....1222222222222222222211....
`);

export const Pose = { waiting: 0, blinking: 1, hauling: 2, cheering: 3 } as const;

/** One frame for each `Pose`. */
export const ANGLER = parseSprites(`
  ....1111..... ....1111..... ...1111...... ....1111.....
  ...1aaaa1.... ...1aaaa1.... ..1aaaa1..... ...1aaaa1....
  ..1aaaaa91... ..1aaaaa91... .1aaaaa91.... ..1aaaaa91...
  .1988888891.. .1988888891.. 1988888891... .1988888891..
  1a99999999a1. 1a99999999a1. a99999999a1.. 1a99999999a1.
  .144ffffff1.. .144ffffff1.. 144ffffff1... .14f1ff1ff1..
  .14ff1ff1f1.. .14fffffff1.. 14ff1ff1f1... f14effffef1f.
  .14feffffe1.. .14fe4ff4e1.. 14feffffe1... c11ff88ff11c.
  ..11ff44f1... ..11fffff1... .11ff88f1.... 1c11f88f11c1.
  .1cccdddd111. .1cccdddd111. 1cccdddd11... .1cccddddd1..
  .1cddccccff1. .1cddccccff1. 1cddcccff1... ..1cddddd1...
  .1cdddddd111. .1cdddddd111. .1cddddd11... ..1cddddd1...
  .1ddddddd1... .1ddddddd1... .1ddddddd1... ..1dddddd1...
`);

export const BUCKET = parseSprite(`
  9.9..
  .9...
  7666d
  .66d.
  .66d.
`);
