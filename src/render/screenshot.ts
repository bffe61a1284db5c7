import { copiedDisplay } from './copied-display.js';
import { wholeDamage } from './damage.js';
import { wholeOf } from './geometry.js';
import { Layer } from './layer.js';
import type { Picture } from './picture.js';
import { render } from './render-script.js';
import { sharedContext } from './shared-context.js';

/** The same picture with no case, at one pixel for each of the game's. */
function gameAlone(picture: Picture): Picture {
  const game = wholeOf(picture.gameImage);
  return { ...picture, box: game, layout: { ...picture.layout, game, gameScale: 1, parts: [] } };
}

/** Draws a picture afresh, away from the page, and encodes it as a PNG. */
export async function screenshotOf(shown: Picture, withCase: boolean): Promise<Blob> {
  const context = sharedContext();
  const { materials } = context;
  if (!materials || materials.gl.isContextLost()) throw new Error('No screenshot while the WebGL context is lost.');
  context.borrow();
  const picture = withCase ? shown : gameAlone(shown);
  const display = copiedDisplay(context.direct.canvas);
  const target = { materials, caseLayer: new Layer(materials), gameLayer: new Layer(materials) };
  display.resize(picture.box);
  render(target, display, picture, wholeDamage(picture));
  target.caseLayer.dispose();
  target.gameLayer.dispose();
  const blob = await new Promise<Blob | null>((resolve) => {
    display.canvas.toBlob(resolve);
  });
  if (!blob) throw new Error('The case is too large for a screenshot.');
  return blob;
}
