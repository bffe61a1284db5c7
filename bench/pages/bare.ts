import { canvasGame } from './canvas-game.js';

/** The game's own page: its canvas, centred, and enlarged by CSS alone to `side` CSS pixels. */
export async function start(kind: string, side = '512'): Promise<void> {
  const { style } = document.body.appendChild(canvasGame(kind));
  style.cssText = `position: fixed; inset: 0; margin: auto; width: ${side}px; image-rendering: pixelated`;
  await new Promise(requestAnimationFrame);
}
