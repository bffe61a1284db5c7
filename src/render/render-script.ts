import type { Damage } from './damage.js';
import { buttonsCoverGame, type Layers } from './layers.js';
import { backgroundOf, type Picture } from './picture.js';
import type { Presenter } from './presenters.js';

/** Draws the damaged parts of a picture into the layers, and shows them. */
export function render(picture: Picture, damage: Damage, layers: Layers, presenter: Presenter): void {
  if (damage.whole) layers.fit(picture);
  // A layer with no damage is left as it is.
  const caseLayer = damage.caseAreas.length > 0 ? layers.case : undefined;
  const gameLayer = damage.gameArea ? layers.game : undefined;
  caseLayer?.clipTo(damage.caseAreas);

  // 1. Clear.
  caseLayer?.clear(backgroundOf(picture));

  // 2. Pre-game: the shell, the bezel and the print on them.
  caseLayer?.drawParts(picture, 'pre-game');

  // 3. Game.
  gameLayer?.drawGame(picture);

  // 4. Post-game: the buttons.
  caseLayer?.drawParts(picture, 'post-game');
  if (buttonsCoverGame(picture.layout)) gameLayer?.drawParts(picture, 'post-game');

  // 5. Show.
  presenter.show(picture, damage, layers);
}
