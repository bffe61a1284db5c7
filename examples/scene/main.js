import 'pocketcase';
import { balloon, drawValley, star } from './art.js';

const at = { x: 30, y: 44 };
const prize = { x: 96, y: 30 };
let [frame, score] = [0, 0];

document.querySelector('#balloon').scene = {
  update(input) {
    frame++;
    if (input.held('left') && at.x > 8) at.x--;
    if (input.held('right') && at.x < 120) at.x++;
    if (input.held('up') && at.y > 10) at.y--;
    if (input.held('down') && at.y < 100) at.y++;
    if (Math.hypot(at.x - prize.x, at.y - prize.y) < 12) {
      score++;
      prize.x = 12 + ((prize.x + 37) % 104);
      prize.y = 16 + Math.random() * 70;
    }
  },
  draw(screen) {
    drawValley(screen, frame);
    screen.sprite(star, prize.x - 3, prize.y - 3);
    screen.sprite(balloon, at.x - 8, at.y - 10);
    screen.text(`Stars ${score}`, 4, 4, 7);
  },
};
