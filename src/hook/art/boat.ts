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
  ...1a7aa1.... ...1a7aa1.... ..1a7aa1..... ...1a7aa1....
  ..1aaaaa91... ..1aaaaa91... .1aaaaa91.... ..1aaaaa91...
  .1988888891.. .1988888891.. 1988888891... .1988888891..
  1aaaaaaaaaa1. 1aaaaaaaaaa1. aaaaaaaaaa1.. 1aaaaaaaaaa1.
  .144ffffff1.. .144ffffff1.. 144ffffff1... .14f1ff1ff1..
  .14ff1ff1f1.. .14fffffff1.. 14ff1ff1f1... f14effffef1f.
  .14feffffe1.. .14fe4ff4e1.. 14feffffe1... b11ff88ff11b.
  ..11ff44f1... ..11fffff1... .11ff88f1.... 1b11f88f11b1.
  .1bbb3333111. .1bbb3333111. 1bbb333311... .1bbb333331..
  .1b33bbbbff1. .1b33bbbbff1. 1b33bbbff1... ..1b333331...
  .1b333333111. .1b333333111. .1b3333311... ..1b333331...
  .133333331... .133333331... .133333331... ..13333331...
`);

export const BUCKET = parseSprite(`
  9.9..
  .9...
  7666d
  .66d.
  .66d.
`);
