import { defaultDesign, layoutDesign } from '../../layout/layout-design.js';
import { withPrinting } from '../../layout/printing.js';
import { readSkin } from '../../layout/read-skin.js';
import type { Skin } from '../../layout/skin.js';
import { colours, themes } from '../../palette/index.js';
import { hookPicture } from '../../preview/hook-picture.js';
import { ALL_UP, paintCase } from '../../preview/paint-case.js';
import { paintSlots } from '../studio/dom.js';

/** A small phone, at one pixel to each of the case's. */
const BOX = { width: 156, height: 264 };
const game = hookPicture();

async function fetchSkin(url: string): Promise<Skin> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return readSkin(await response.json());
}

/** Returns what paints a still of a skin on `canvas`, in a theme. With no URL, it is the default skin. */
export async function skinPainter(canvas: HTMLCanvasElement, url?: string): Promise<(theme: number) => void> {
  const design = withPrinting(url === undefined ? defaultDesign : { ...defaultDesign, skin: await fetchSkin(url) });
  const layout = layoutDesign(design, BOX);
  return (index) => {
    const theme = themes[index];
    if (theme) paintSlots(canvas, paintCase(layout, BOX, theme, ALL_UP, game, design.skin), BOX, colours);
  };
}
