import type { Theme } from '../../../palette/index.js';
import { recolourArt, type GameArt } from '../../../preview/index.js';
import { smallCase, type SmallCase } from '../../../preview/small-case.js';
import { paintSlots } from '../dom.js';
import { seenPalette, type Vision } from './design.js';
import type { Store } from './store.js';

/** What the case adds to the size of its screen. */
const SURROUND = { width: 16, height: 112 };

/** Pictures as palette indexes, so that another vision, or another palette for Hook, only has to colour them in. */
interface Pictures {
  art: GameArt | undefined;
  palette: readonly string[];
  painter: SmallCase;
  byTheme: WeakMap<Theme, Uint8Array>;
}
let kept: Pictures | undefined;

function picturesOf(art: GameArt | undefined, palette: readonly string[]): Pictures {
  if (kept && kept.art === art && (!art || kept.palette === palette)) return kept;
  const painter = smallCase(SURROUND, art && recolourArt(art, palette));
  return (kept = { art, palette, painter, byTheme: new WeakMap() });
}

/** Paints a small case once, with one frame of the game in it. By default it is seen with the design's vision. */
export function paintStill(
  canvas: HTMLCanvasElement,
  { design, game }: Store,
  theme: Theme,
  vision: Vision = design.vision,
): void {
  const { painter, byTheme } = picturesOf(game?.art, design.palette);
  const slots = byTheme.get(theme) ?? painter.paint(theme);
  byTheme.set(theme, slots);
  paintSlots(canvas, slots, painter.box, seenPalette(design.palette, vision));
}
