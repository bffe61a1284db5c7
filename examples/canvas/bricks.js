// An ordinary canvas game, in its own colours. It knows nothing of the case.
const canvas = document.querySelector('#bricks');
const context = canvas.getContext('2d');
const ROWS = ['#ff5d8f', '#ff9056', '#ffd75e', '#6ee7a0', '#5cc8ff', '#a78bfa'];
const HEART = ['.###..###.', '##########', '##########', '.########.', '..######..', '....##....'];

const keys = new Set();
canvas.addEventListener('keydown', (event) => keys.add(event.key));
canvas.addEventListener('keyup', (event) => keys.delete(event.key));

let bricks = [];
let paddle = 64;
let ball = { x: 64, y: 110, dx: 0, dy: 0 };

/** @type {() => void} */
function update() {
  if (bricks.length === 0) {
    bricks = HEART.flatMap((row, y) =>
      [...row].flatMap((cell, x) => (cell === '#' ? { x: 9 + x * 11, y: 16 + y * 8, colour: ROWS[y] } : [])),
    );
  }
  const steer = keys.has('ArrowRight') - keys.has('ArrowLeft');
  paddle = Math.max(16, Math.min(112, paddle + steer * 2));
  if (ball.dy === 0 || ball.y > 132) ball = { x: paddle, y: 110, dx: steer * 0.7, dy: steer ? -1.3 : 0 };

  ball.x += ball.dx;
  ball.y += ball.dy;
  if (ball.x < 5 || ball.x > 123) ball.dx = Math.abs(ball.dx) * Math.sign(64 - ball.x);
  if (ball.y < 5) ball.dy = 1.3;
  if (ball.dy > 0 && Math.abs(ball.y - 113) < 3 && Math.abs(ball.x - paddle) < 15) {
    [ball.dx, ball.dy] = [(ball.x - paddle) / 10, -1.3];
  }
  const hit = bricks.findIndex(({ x, y }) => Math.abs(ball.x - x - 5) < 7 && Math.abs(ball.y - y - 3) < 5);
  if (hit >= 0) {
    bricks.splice(hit, 1);
    ball.dy *= -1;
  }
}

/** @type {(colour: string, x: number, y: number, width: number, height: number) => void} */
function fill(colour, x, y, width, height) {
  context.fillStyle = colour;
  context.fillRect(Math.round(x), Math.round(y), width, height);
}

/** @type {(colour: string, x: number, y: number, width: number, height: number) => void} */
function block(colour, x, y, width, height) {
  fill('#0005', x + 1, y + 2, width, height);
  fill(colour, x, y, width, height);
  fill('#fff8', x, y, width - 1, 1);
  fill('#0004', x, y + height - 1, width, 1);
}

/** @type {() => void} */
function draw() {
  fill('#5a4a9c', 0, 0, 128, 128);
  for (let band = 0; band < 16; band++) fill(`hsl(${245 + band * 3} 50% ${12 + band}%)`, 3, 3 + band * 8, 122, 8);
  for (let i = 0; i < 40; i++) fill(i % 4 ? '#fff3' : '#fffa', 4 + ((i * i * 31) % 119), 4 + ((i * 47) % 120), 1, 1);
  for (const { colour, x, y } of bricks) block(colour, x, y, 10, 7);
  block('#ff5d8f', paddle - 13, 114, 26, 5);
  block('#e4e0ff', paddle - 9, 114, 18, 5);
  fill('#fff', ball.x - 2, ball.y - 1, 4, 2);
  fill('#fff', ball.x - 1, ball.y - 2, 2, 4);
}

let clock = 0;
requestAnimationFrame(function frame(now) {
  for (clock = Math.max(clock, now - 100); clock < now; clock += 1000 / 60) update();
  draw();
  requestAnimationFrame(frame);
});
