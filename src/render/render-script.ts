import { overlaps } from '../layout/geometry.js';
import { caseQuads, type Quad } from './case-quads.js';
import { clearTo } from './colours.js';
import type { Damage } from './damage.js';
import type { Display } from './display.js';
import { casePlacement } from './geometry.js';
import type { Layer } from './layer.js';
import type { Materials } from './materials.js';
import { backgroundOf, type Picture } from './picture.js';
import type { Stack } from './stack.js';

/** What one case draws with. */
export interface Target {
  materials: Materials;
  caseLayer: Layer;
  gameLayer: Layer;
  cramped?: boolean;
}

const NO_QUADS: readonly Quad[] = [];
const isPreGame = ({ material }: Pick<Quad, 'material'>): boolean => material === 'pre-game';
const isPostGame = ({ material }: Pick<Quad, 'material'>): boolean => material === 'post-game';

/** Draws the damaged parts of a picture small, then enlarges them onto the display, or has a stack do so. */
export function render(target: Target, display: Display, picture: Picture, damage: Damage, stack?: Stack): void {
  const { materials, caseLayer, gameLayer } = target;
  const { box, layout, theme, palette, icons, looks, gameImage } = picture;
  const { whole, caseAreas, gameArea } = damage;
  const background = backgroundOf(picture);

  if (whole) place(target, picture);
  const caseChanged = caseAreas.length > 0;
  // In a cramped box the buttons lie on the game, whose pixels are then device pixels and so can hold them exactly.
  const buttonsOnGame = gameArea && target.cramped;
  const quads = caseChanged || buttonsOnGame ? caseQuads(layout, theme, looks, icons) : NO_QUADS;

  // Clear, and pre-game: the case.
  if (caseChanged) {
    caseLayer.openUnder(whole ? [caseLayer.rect] : caseAreas);
    caseLayer.bind();
    clearTo(materials.gl, background);
    materials.drawQuads(caseLayer, quads.filter(isPreGame), layout, palette);
  }

  // Game.
  if (gameArea && 'image' in gameImage) gameLayer.load(gameImage.image);
  if (gameArea && 'pixels' in gameImage) materials.drawGame(gameLayer, gameImage, palette);

  // Post-game: the buttons.
  if (caseChanged) materials.drawQuads(caseLayer, quads.filter(isPostGame), layout, palette);
  if (buttonsOnGame) materials.drawQuads(gameLayer, quads.filter(isPostGame), layout, palette);

  // Enlarge.
  if (stack) {
    stack.show(target, display, picture, damage);
    return;
  }
  if (whole) display.clear(background);
  if (caseChanged) for (const area of caseAreas) display.enlarge(caseLayer, caseLayer.piecesOver(area, box));
  if (gameArea) display.enlarge(gameLayer, gameLayer.piecesOver(gameArea, box));
}

function place(target: Target, { box, layout }: Picture): void {
  target.caseLayer.place(casePlacement(layout, box));
  target.gameLayer.place({ rect: layout.game, scale: layout.gameScale });
  target.cramped = layout.parts.some((part) => isPostGame(part) && overlaps(part.rect, layout.game));
}
