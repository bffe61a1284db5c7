import { WASD, type Engine } from './engine.js';

/** It has no grid: it fits whole cells to its window, which is given the screen's own pixels. */
export const puzzleScript: Engine = {
  name: 'puzzlescript',
  title: 'PuzzleScript',
  sign: /class=["']?gameContainer\b[^<]*<canvas id=["']?gameCanvas\b[^]*\bcanvasResize\b/,
  fill: '.gameContainer, #gameCanvas',
  hide: '.title, .footer, .tab, .mobile-menu, #muteButton, #unMuteButton',
  sends: { a: ['KeyX'], b: ['KeyZ'], menu: ['Escape'] },
  icons: { b: 'back', menu: 'bars' },
  accepts: { ...WASD, a: ['Space', 'Enter', 'KeyC'], b: ['KeyU'] },
  touchAsMouse: true,
};
