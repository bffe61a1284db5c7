import { probe } from './probe.js';

// Each contender is a chunk of its own, so that a page loads only what it uses.
const CONTENDERS = {
  bare: () => import('./bare.js'),
  floor: () => import('./floor.js'),
  pocketcase: () => import('./pocketcase.js'),
  pixi: () => import('./pixi.js'),
  phaser: () => import('./phaser.js'),
};

const [name, mode = 'moving', detail] = location.search.slice(1).split('/').map(decodeURIComponent);
const { start } = await CONTENDERS[name as keyof typeof CONTENDERS]();
await start(mode, detail);
if (parent === window) probe.firstFrameAt = performance.now();
