import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FULL = 'position: fixed; inset: 0; width: 100%; height: 100%';

const page = (script, { inside = '', after = '', style = FULL } = {}) => `<!doctype html><meta charset="utf-8">
<pocket-case style="${style}">${inside}</pocket-case>${after}
<script type="module">
  import '/@pocketcase/pocketcase.js';
  const element = document.querySelector('pocket-case');
  ${script}
</script>`;

const STILL = `element.scene = { draw(screen) {
  screen.fillRect(0, 0, 128, 128, 1);
  screen.fillCircle(64, 64, 30, 12);
  if (location.search === '?dot') screen.fillRect(5, 7, 1, 1, 8);
} };`;

const CHANCE = `const chances = () => [
  Math.random() * 1e6, Date.now(), +new Date(), Date.parse(Date()) / 1000, performance.now(), timers + sound(),
  crypto.getRandomValues(new Uint8Array(1))[0], parseInt(crypto.randomUUID().slice(0, 4), 16),
].map((value) => Math.floor(value) % 127);
const audio = new AudioContext();
const [tone, meter, samples] = [audio.createOscillator(), audio.createAnalyser(), new Uint8Array(1)];
tone.connect(meter).connect(audio.destination);
tone.start();
const sound = () => (audio.resume(), meter.getByteTimeDomainData(samples), samples[0] + audio.currentTime * 1e4);
let timers = 0;
setInterval(() => timers++, 7);`;

const PAGES = {
  'still.html': page(STILL),
  'a&b, (1)+é.html': page(`alert('Hello'); ${STILL}`),
  'speck.html': page(STILL, {
    after: '<div style="position: fixed; left: 9px; top: 200px; width: 1px; height: 1px; background: #00e436"></div>',
  }),
  'zoomed.html': page(STILL, { style: 'zoom: 1.5; width: 80.3px; height: 150.7px' }),
  'scaled.html': page(STILL, { style: `${FULL}; transform: scale(1.1)` }),
  'animated.html': page(`${CHANCE}
    element.scene = { update() {}, draw(screen) {
      screen.fillRect(0, 0, 128, 128, 1);
      chances().forEach((value, row) => screen.fillRect(value, row * 16, 2, 16, 7 + row));
    } };`),
  'canvas.html': page(
    `${CHANCE}
    const context = document.querySelector('canvas').getContext('2d');
    (function frame() {
      context.fillStyle = 'hsl(' + Math.random() * 360 + ' 60% 50%)';
      chances().forEach((value, row) => context.fillRect(value, row * 16, 2, 16));
      requestAnimationFrame(frame);
    })();`,
    { inside: '<canvas width="128" height="128"></canvas>' },
  ),
  'framed.html': page(`element.src = 'game.html';`),
  'game.html': `<h1>A game</h1><canvas id="c" width="256" height="256"></canvas><script>
    let colour = '#123456';
    onkeydown = () => (colour = '#654321');
    requestAnimationFrame(function draw() {
      const context = c.getContext('2d');
      Object.assign(context, { fillStyle: colour }).fillRect(0, 0, 256, 256);
      Object.assign(context, { fillStyle: 'white' }).fillRect(4, 4, 4, 4);
      requestAnimationFrame(draw);
    });
  </script>`,
  'throws.html': page(`element.scene = { draw() { throw new Error('out of fish'); } };`),
  'hidden.html': page(STILL, { style: 'display: none' }),
  'untagged.html': '<pocket-case></pocket-case><script src="lost.js"></script>',
  'empty.html': '<p>Nothing here.</p>',
};

/** Writes the pages that the golden runner's tests shoot. */
export function writePages(folder) {
  mkdirSync(folder, { recursive: true });
  for (const [name, html] of Object.entries(PAGES)) writeFileSync(join(folder, name), html);
}
