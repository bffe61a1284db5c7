import type { Button, Layout, Material, Rect } from '../layout/types.js';
import type { Theme } from '../palette/themes.js';
import { ICON_PREFIX, type Icon } from './icons.js';

export type ButtonLook = 'up' | 'pressed' | 'greyed';

/** A sprite to draw in one colour, in case pixels from the layout's grid corner. */
export interface Quad extends Rect {
  sprite: string;
  /** A palette index. */
  colour: number;
  material: Material;
}

/** The case's parts as the theme and the buttons' looks show them, back to front. */
export function caseQuads(
  layout: Layout,
  theme: Theme,
  looks: Record<Button, ButtonLook>,
  icons: Partial<Record<Button, Icon>> = {},
): Quad[] {
  const { grid, caseScale } = layout;
  const quads: Quad[] = [];
  for (const part of layout.parts) {
    const look = part.button ? looks[part.button] : 'up';
    const role = look === 'up' ? part.role : (part[look] ?? part.role);
    if (role === 'none') continue;
    const icon = part.button && part.sprite.startsWith(ICON_PREFIX) && icons[part.button];
    quads.push({
      sprite: icon ? ICON_PREFIX + icon : part.sprite,
      x: (part.rect.x - grid.x) / caseScale,
      y: (part.rect.y - grid.y) / caseScale + (look === 'pressed' ? (part.sink ?? 0) : 0),
      width: part.rect.width / caseScale,
      height: part.rect.height / caseScale,
      colour: theme.roles[role],
      material: part.material,
    });
  }
  return quads;
}
