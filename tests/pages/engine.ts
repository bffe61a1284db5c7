import './cases.js';

// The same game on two engines, neither of which knows of the case: the right arrow moves a square.
const parent = document.querySelector('pocket-case');
const game = (window.game = { started: false, x: 8, taps: [], pointer: [] });
const whole = ({ x, y }) => [Math.floor(x), Math.floor(y)];

/** Fetched raw, which spares the server from transforming megabytes. */
async function load(path) {
  const source = await (await fetch(`/node_modules/${path}`, { headers: { accept: 'text/html' } })).text();
  return import(/* @vite-ignore */ URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
}

const engines = {
  none() {},
  async phaser() {
    const Phaser = await load('phaser/dist/phaser.esm.min.js');
    function create() {
      const square = this.add.rectangle(8, 8, 8, 8, 0xff8000).setOrigin(0);
      this.input.keyboard.on('keydown-RIGHT', (event) => event.repeat || (square.x = game.x += 8));
      this.input.on('pointerdown', (pointer) => game.taps.push(whole(pointer)));
      this.input.on('pointermove', (pointer) => (game.pointer = whole(pointer)));
      game.started = true;
    }
    const look = { width: 96, height: 64, pixelArt: true, backgroundColor: '#204060' };
    new Phaser.Game({ type: Phaser.WEBGL, parent, ...look, banner: false, scene: { create } });
  },
  async kaplay() {
    const { default: kaplay } = await load('kaplay/dist/kaplay.mjs');
    const k = kaplay({ root: parent, width: 96, height: 64, background: '#204060', global: false });
    const square = k.add([k.rect(8, 8), k.pos(8, 8), k.color(255, 128, 0)]);
    k.onKeyPress('right', () => (square.pos.x = game.x += 8));
    k.onMousePress(() => game.taps.push(whole(k.mousePos())));
    k.onMouseMove(() => (game.pointer = whole(k.mousePos())));
    k.onUpdate(() => void (game.started = true));
  },
};

await engines[location.search.slice(1)]();
