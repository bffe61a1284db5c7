import { Colour, dither, parseSprite } from 'pocketcase/kit';

export const balloon = parseSprite(`
  .....8778778.....
  ...e8778887788...
  ..ee777e8877f88..
  .ee877ee8887ff82.
  .e8777e88887ff82.
  8e8777e88887ff882
  888777888887ff882
  888777888887ff822
  a9aa9aa9aa9a99949
  .88777888887ff22.
  .8887788888ff822.
  ..8877788877f22..
  ...88778887f22...
  ....8877827f2....
  .....87782f2.....
  ......22222......
  ......1.a.1......
  ......1.9.1......
  ......99994......
  ......49442......
  ......44422......
`);

export const star = parseSprite(`
  ...7...
  ..a7a..
  aaa7aaa
  .aaaa9.
  ..aa9..
  .aa.99.
  .9...9.
`);

const pine = parseSprite(`
  ...1...
  ...1...
  ..111..
  ..111..
  .11111.
  ..111..
  .11111.
  1111111
  ...1...
  ...1...
`);

const SKY = [Colour.navy, Colour.indigo, Colour.pink, Colour.peach];

/** @type {(screen: import('pocketcase').Screen, frame: number) => void} */
export function drawValley(screen, frame) {
  screen.clear(SKY[0]);
  for (let i = 0; i < 16; i++) screen.pixel((i * i * 29) % 128, (i * 11) % 27, i % 3 ? Colour.indigo : Colour.white);
  SKY.slice(1).forEach((colour, band) => {
    for (let step = 0; step < 4; step++) {
      screen.pattern(dither(4 + step * 4));
      screen.fillRect(0, 22 + band * 22 + step * 3, 128, 128, colour);
    }
  });
  screen.pattern();
  screen.fillCircle(84, 86, 16, Colour.yellow);
  screen.fillCircle(84, 86, 13, Colour.white);

  for (const [start, y] of [
    [90, 54],
    [20, 70],
  ]) {
    const x = ((start + frame / 20) % 170) - 36;
    screen.clip(0, 0, 128, y + 3);
    [3, 6, 8, 5, 3].forEach((radius, i) => screen.fillCircle(x + i * 7, y + 1, radius, Colour.white));
    screen.clip();
  }

  /** @type {(x: number, base: number, width: number) => number} */
  const ridge = (x, base, width) => base + Math.sin(x / width) * 6 + Math.sin(x / 7 + base) * 2;
  for (let x = 0; x < 128; x++) {
    screen.fillRect(x, ridge(x + 60, 92, 15), 1, 60, Colour.indigo);
    screen.fillRect(x, ridge(x + 10, 105, 19), 1, 60, Colour.purple);
    screen.fillRect(x, ridge(x, 119, 26), 1, 60, Colour.navy);
  }
  for (const x of [4, 12, 18, 58, 92, 99, 112, 121]) screen.sprite(pine, x - 3, ridge(x, 119, 26) - 9);
}
