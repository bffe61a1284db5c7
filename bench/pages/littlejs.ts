import * as little from 'littlejsengine';
import { canvasOf, chequerboard, imageOf, SIDE } from './game.js';

export function start(): Promise<void> {
  const nothing = (): void => undefined;
  little.setCanvasFixedSize(little.vec2(SIDE));
  little.setCanvasPixelated(true);
  little.setCameraScale(1);
  little.setDebugWatermark(false);
  return new Promise((shown) => {
    const render = (): void => {
      little.drawTile(little.vec2(), little.vec2(SIDE), little.tile(0, SIDE, 0, 0, 0));
      shown();
    };
    void little.engineInit(nothing, nothing, nothing, render, nothing, [canvasOf(imageOf(chequerboard)).toDataURL()]);
  });
}
