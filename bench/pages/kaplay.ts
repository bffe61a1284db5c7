import kaplay from 'kaplay';
import { canvasOf, chequerboard, imageOf, SIDE } from './game.js';

export function start(): Promise<void> {
  const k = kaplay({
    width: SIDE,
    height: SIDE,
    letterbox: true,
    crisp: true,
    pixelDensity: devicePixelRatio,
    global: false,
    background: [0, 0, 0],
  });
  k.loadSprite('board', canvasOf(imageOf(chequerboard)).toDataURL());
  k.add([k.sprite('board')]);
  return new Promise((loaded) => k.onLoad(() => k.onDraw(loaded)));
}
