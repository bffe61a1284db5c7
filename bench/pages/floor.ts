import { canvasGame } from './canvas-game.js';
import { cachedCase } from './game.js';

/** The least that any case can cost: a picture of one that is drawn once, behind an opaque game. No script joins them. */
export async function start(): Promise<void> {
  const { image, layout } = await cachedCase();
  const show = (canvas: HTMLCanvasElement, { x, y }: { x: number; y: number }, scale: number): void => {
    const css = (pixels: number): string => `${pixels / devicePixelRatio}px`;
    canvas.style.cssText = `position: fixed; left: ${css(x)}; top: ${css(y)}; width: ${css(canvas.width * scale)}; image-rendering: pixelated`;
    document.body.append(canvas);
  };
  const picture = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
  picture.getContext('2d', { alpha: false })?.drawImage(image, 0, 0);
  show(picture, layout.grid, layout.caseScale);
  show(canvasGame('opaque'), layout.game, layout.gameScale);
}
