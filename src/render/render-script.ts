import { overlaps } from '../layout/geometry.js';
import { caseQuads } from './case-quads.js';
import { clearTo } from './colours.js';
import type { Damage } from './damage.js';
import type { Display } from './display.js';
import { casePlacement, enlargedPieces } from './geometry.js';
import type { Layer } from './layer.js';
import type { Materials } from './materials.js';
import type { Picture } from './picture.js';

/** What one case draws with. */
export interface Target {
  materials: Materials;
  caseLayer: Layer;
  gameLayer: Layer;
}

/** Draws the damaged parts of a picture small, then enlarges them onto the display. */
export function render(target: Target, display: Display, picture: Picture, damage: Damage): void {
  const { materials, caseLayer, gameLayer } = target;
  const { box, layout, theme, palette, icons, looks, frame } = picture;
  const { whole, caseAreas, gameArea } = damage;
  const background = palette[theme.roles.background] as string;

  if (whole) {
    caseLayer.place(casePlacement(layout, box));
    gameLayer.place({ rect: layout.game, scale: layout.gameScale });
  }
  const caseChanged = caseAreas.length > 0;
  // In a cramped box the buttons lie on the game, whose pixels are then device pixels and so can hold them exactly.
  const buttonsOnGame =
    gameArea && layout.parts.some((part) => part.material === 'post-game' && overlaps(part.rect, layout.game));
  const quads = caseChanged || buttonsOnGame ? caseQuads(layout, theme, looks, icons) : [];
  const preGame = quads.filter((quad) => quad.material === 'pre-game');
  const postGame = quads.filter((quad) => quad.material === 'post-game');

  // Clear, and pre-game: the case.
  if (caseChanged) {
    caseLayer.bind();
    clearTo(materials.gl, background);
    materials.drawQuads(caseLayer, preGame, layout, palette);
  }

  // Game.
  if (gameArea && 'image' in frame) gameLayer.load(frame.image);
  if (gameArea && 'pixels' in frame) materials.drawGame(gameLayer, frame, palette);

  // Post-game: the buttons.
  if (caseChanged) materials.drawQuads(caseLayer, postGame, layout, palette);
  if (buttonsOnGame) materials.drawQuads(gameLayer, postGame, layout, palette);

  // Enlarge.
  if (whole) display.clear(background);
  const casePieces = caseAreas.flatMap((area) => enlargedPieces(caseLayer, area, box));
  if (caseChanged) display.enlarge(caseLayer, casePieces);
  if (gameArea) display.enlarge(gameLayer, enlargedPieces(gameLayer, gameArea, box));
}
