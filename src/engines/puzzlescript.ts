import { ARROW_BUTTONS } from '../layout/types.js';
import { WASD, type Engine } from './engine.js';

/** It has no grid: it fits whole cells to its window, which is given the screen's own pixels. */
export const puzzleScript: Engine = {
  name: 'puzzlescript',
  title: 'PuzzleScript',
  sign: /class=["']?gameContainer\b[^<]*<canvas id=["']?gameCanvas\b[^]*\bcanvasResize\b/,
  fill: '.gameContainer, #gameCanvas',
  hide: '.title, .footer, .tab, .mobile-menu, #muteButton, #unMuteButton',
  // Its first versions ignore keys until then.
  focusByMouse: '#gameCanvas',
  buttons: [...ARROW_BUTTONS, 'a', 'b', 'select', 'menu'],
  captions: { a: 'Action', b: 'Undo', select: 'Reset', menu: 'Menu' },
  sends: { a: ['KeyX'], b: ['KeyZ'], select: ['KeyR'], menu: ['Escape'] },
  keysByLetter: true,
  icons: { b: 'undo', menu: 'bars' },
  accepts: { ...WASD, a: ['Space', 'Enter', 'KeyC'], b: ['KeyU'] },
  touchAsMouse: true,
};
