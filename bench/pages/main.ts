import { probe } from './probe.js';

// Each contender is a chunk of its own, so that a page loads only what it uses.
const CONTENDERS = {
  floor: () => import('./floor.js'),
  pocketcase: () => import('./pocketcase.js'),
  pixi: () => import('./pixi.js'),
  phaser: () => import('./phaser.js'),
  kaplay: () => import('./kaplay.js'),
  littlejs: () => import('./littlejs.js'),
};

const [name, mode = 'moving'] = location.search.slice(1).split('/');
const { start } = await CONTENDERS[name as keyof typeof CONTENDERS]();
await start(mode);
probe.firstFrameAt = performance.now();
