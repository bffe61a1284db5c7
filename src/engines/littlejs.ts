import type { Engine } from './engine.js';
import { general } from './general.js';

/** A general game, but for the touch pad that it draws on its own canvas. */
export const littleJs: Engine = {
  ...general,
  name: 'littlejs',
  title: 'LittleJS',
  sign: /\blittlejs[\w.]*\.js\b|<title>[^<]*\bLittleJS\b|["']LittleJS["']/i,
  touchAsMouse: true,
};
