import type { Skin } from '../layout/skin.js';

/** The name of an `icon-*` sprite in case-art/sprites. */
export type Icon =
  | 'circle'
  | 'back'
  | 'cross'
  | 'pause'
  | 'play'
  | 'star'
  | 'heart'
  | 'tick'
  | 'bars'
  | 'up'
  | 'down'
  | 'left'
  | 'right';

/** The icons that a game picks. A button that is left out keeps its own. */
export type Icons = Partial<Record<'a' | 'b' | 'menu', Icon>>;

export const ICON_PREFIX = 'icon-';

/**
 * A checked copy, so that a game may change its own object at any time; or `last`, if that is the same.
 * Throws on a name that has no sprite.
 */
export function checkIcons({ a, b, menu }: Icons, last: Icons, { sprites }: Skin): Icons {
  if (a === last.a && b === last.b && menu === last.menu) return last;
  for (const icon of [a, b, menu]) {
    if (!icon || sprites.has(ICON_PREFIX + icon)) continue;
    const names = [...sprites.keys()].flatMap((name) => name.split(ICON_PREFIX)[1] ?? []);
    throw new RangeError(`"${icon}" is not an icon; the icons are ${names.join(', ')}`);
  }
  return { a, b, menu };
}
