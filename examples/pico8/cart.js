/* global Module, pico8_buttons */
// A stand-in for the .js file that PICO-8's `export game.html` writes. Put your own in its place.
// Like a real one, it is a classic script that draws on Module.canvas and reads pico8_buttons 30 times a second.
(function () {
  const PALETTE =
    '000000 1d2b53 7e2553 008751 ab5236 5f574f c2c3c7 fff1e8 ff004d ffa300 ffec27 00e436 29adff 83769c ff77a8 ffccaa';
  const COLOURS = PALETTE.split(' ');
  const [LEFT, RIGHT, HOP, PAUSE] = [1, 2, 4 | 16 | 32, 64];
  const FROG =
    '.bbb...bbb. b777b.b777b b707bbb707b bbbbbbbbbbb be1bbbbb1eb bbb11111bbb .3bbbbbbb3. .3bfffffb3. bb3fffff3bb';
  const FLY = '77.77 .7a7. .aaa. ..9..';
  const LILY = '...7... e.e7e.e eeeaeee .2eee2.';

  Module.canvas.width = Module.canvas.height = 128;
  const context = Module.canvas.getContext('2d');
  const state = (window.pico8_state = Object.assign(window.pico8_state || {}, { is_paused: 0, frame_number: 0 }));
  const frog = { x: 44, height: 0, speed: 0 };
  const fly = { x: 76, y: 62 };
  let [time, caught, before] = [0, 0, 0];

  /** @type {(colour: number, x: number, y: number, width?: number, height?: number) => void} */
  function fill(colour, x, y, width = 1, height = 1) {
    context.fillStyle = `#${COLOURS[colour]}`;
    context.fillRect(Math.round(x), Math.round(y), Math.round(width), Math.round(height));
  }

  /** @type {(colour: number, x: number, y: number, across: number, down?: number) => void} */
  function oval(colour, x, y, across, down = across) {
    for (let row = -down; row <= down; row++) {
      const half = Math.round(across * Math.sqrt(1 - (row / (down + 0.5)) ** 2));
      fill(colour, x - half, y + row, half * 2);
    }
  }

  /** @type {(grid: string, x: number, y: number, size?: number) => void} */
  function sprite(grid, x, y, size = 1) {
    grid.split(' ').forEach((row, j) => {
      [...row].forEach(
        (digit, i) => digit !== '.' && fill(parseInt(digit, 16), x + i * size, y + j * size, size, size),
      );
    });
  }

  /** @type {(buttons: number) => void} */
  function update(buttons) {
    time++;
    if (buttons & LEFT) frog.x = Math.max(12, frog.x - 2);
    if (buttons & RIGHT) frog.x = Math.min(116, frog.x + 2);
    frog.speed = frog.height > 0 ? frog.speed - 0.5 : buttons & HOP ? 7 : 0;
    frog.height = Math.max(0, frog.height + frog.speed);
    if (Math.hypot(frog.x - fly.x, 94 - frog.height - fly.y) < 12) {
      caught++;
      Object.assign(fly, { x: 14 + ((fly.x + 33) % 100), y: 42 + Math.random() * 28 });
    }
  }

  /** @type {() => void} */
  function draw() {
    fill(1, 0, 0, 128, 128);
    for (let i = 0; i < 30; i++) fill((i + (time >> 4)) % 5 ? 13 : 7, (i * i * 37) % 127, (i * 23) % 66);
    oval(13, 98, 26, 15);
    oval(7, 98, 26, 13);
    [-5, 6, -2].forEach((x, i) => oval(6, 98 + x, 21 + i * 6, 3 - (i % 2), 2));
    for (let x = 0; x < 140; x += 13) oval(2, x, 82 + ((x * 5) % 9), 11);
    for (let x = 5; x < 140; x += 11) oval(0, x, 90 + ((x * 3) % 7), 8);
    fill(1, 0, 93, 128, 35);
    for (let i = 0; i < 9; i++) fill(i % 2 ? 12 : 7, 92 + Math.sin(time / 12 + i * 2) * 4, 95 + i * 4, 14 - i);
    for (const x of [3, 8, 13, 117, 123]) {
      fill(3, x, 72 + (x % 7) * 2, 1, 34);
      fill(4, x - 1, 68 + (x % 7) * 2, 3, 8);
    }
    for (let x = 16; x < 128; x += 32) {
      oval(0, x, 106, 15, 3);
      oval(3, x, 104, 15, 3);
      fill(11, x - 8, 101, 10);
    }
    oval(3, 22, 121, 10, 2);
    sprite(LILY, 18, 117);
    sprite(FLY, fly.x - 2, fly.y + Math.sin(time / 5) * 2);
    sprite(FROG, frog.x - 11, 87 - Math.round(frog.height), 2);
    for (let i = 0; i < caught % 17; i++) sprite(FLY, 4 + i * 7, 4);
    if (state.is_paused) for (const x of [55, 67]) fill(7, x, 44, 6, 18);
  }

  let clock = 0;
  requestAnimationFrame(function frame(now) {
    requestAnimationFrame(frame);
    if (now < clock) return;
    clock = Math.max(clock + 1000 / 30, now);
    const buttons = pico8_buttons[0];
    if (buttons & ~before & PAUSE) state.is_paused ^= 1;
    before = buttons;
    if (!state.is_paused) update(buttons);
    draw();
    state.frame_number++;
  });
})();
