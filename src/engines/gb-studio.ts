import { WASD, type Engine } from './engine.js';

export const gbStudio: Engine = {
  name: 'gbstudio',
  title: 'GB Studio',
  sign: /id=["']?controller_dpad\b[^]*(\bcustomControls\b|GameBoyCore|binjgb)/,
  grid: { width: 160, height: 144 },
  window: { width: 640, height: 576 },
  fill: '#mainCanvas',
  hide: '#controller',
  sends: { a: ['KeyZ'], b: ['KeyX'], menu: ['Enter'] },
  accepts: { ...WASD, a: ['KeyJ'], b: ['KeyK'] },
  ownKeys: {
    json: /\bcustomControls\s*=\s*(\{[^{}]*\})/,
    names: { up: 'up', down: 'down', left: 'left', right: 'right', a: 'a', b: 'b', menu: 'start' },
  },
};
