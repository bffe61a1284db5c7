import type { Engine } from './engine.js';

export const wasm4: Engine = {
  name: 'wasm4',
  title: 'WASM-4',
  sign: /id=["']?wasm4-(cart-json|js)\b|<wasm4-app\b|["'/]wasm4\.js["']/,
  grid: { width: 160, height: 160 },
  window: { width: 640, height: 640 },
  fill: '#content, .content',
  hide: '.gamepad, #gamepad, wasm4-virtual-gamepad',
  sends: { a: ['KeyX'], b: ['KeyZ'], menu: ['Enter'] },
  icons: { menu: 'pause' },
  accepts: { a: ['KeyV', 'Space'], b: ['KeyC', 'KeyN'] },
  touchAsMouse: true,
};
