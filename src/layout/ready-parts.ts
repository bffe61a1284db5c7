import { PART_LISTS, PIECES, type Layer, type Part, type Placement } from './part-lists.js';
import { sprites } from './sprites.js';
import type { Material, Orientation, ScreenFit } from './types.js';

// The part lists with their names looked up and every field present. Objects of one shape make a layout far quicker.

/** How something is placed along one axis. Patterns stretch by whole steps. */
export interface Axis {
  before: number | null;
  after: number | null;
  shift: number;
  least: number;
  most: number;
  step: number;
}

export interface Fitting {
  x: Axis;
  y: Axis;
}

export interface ReadyPart extends Fitting, Omit<Part, keyof Placement | 'icon' | 'fit'> {
  material: Material;
  layers: readonly (Fitting & Omit<Layer, keyof Placement>)[];
}

function axisOf({ inset, shift, max }: Placement, index: 0 | 1, least: number, step = 1): Axis {
  const [before = null, after = null] = index ? [inset?.[0], inset?.[2]] : [inset?.[3], inset?.[1]];
  return { before, after, shift: shift?.[index] ?? 0, least, most: max?.[index] ?? 1 << 20, step };
}

function ready(part: Part): ReadyPart {
  const { piece, anchor, material = 'pre-game', button, icon, slot, within, underlay } = part;
  const found = PIECES[piece];
  if (!found) throw new Error(`A part names a piece that is missing: ${piece}`);
  const layers = found.layers.map((layer) => {
    const { role, sink, pressed, greyed } = layer;
    const sprite = layer.sprite === 'icon' && icon ? icon : layer.sprite;
    const art = sprites.get(sprite);
    if (!art) throw new Error(`The piece ${piece} names a sprite that is missing: ${sprite}`);
    const [x, y] = [axisOf(layer, 0, art.width, art.repeatX.length), axisOf(layer, 1, art.height, art.repeatY.length)];
    return { x, y, sprite, role, sink, pressed, greyed };
  });
  const [x, y] = [axisOf(part, 0, found.size[0]), axisOf(part, 1, found.size[1])];
  return { x, y, piece, anchor, material, button, slot, within, underlay, layers };
}

function readyLists(fit: ScreenFit): Record<Orientation, ReadyPart[]> {
  const list = (parts: readonly Part[]): ReadyPart[] => parts.filter((part) => (part.fit ?? fit) === fit).map(ready);
  return { portrait: list(PART_LISTS.portrait), landscape: list(PART_LISTS.landscape) };
}

export const READY_PARTS = { steady: readyLists('steady'), largest: readyLists('largest') };
