import type { Rect } from '../../layout/types.js';
import type { Screen } from '../../screen/screen.js';
import type { MenuItem } from './items.js';
import type { Scroller } from './scroller.js';

/** How a menu looks. */
export interface MenuSkin {
  /** Draws one item, clipped to the menu's area. `box` is reused for the next. */
  item(screen: Screen, item: MenuItem, box: Rect, focused: boolean, index: number): void;
  /** Drawn last and unclipped, if there is more than fits. */
  scrollBar?(screen: Screen, scroller: Scroller): void;
  /** Where in its box a slider's track or a choice's value is drawn, for touches. By default, the right half. */
  readonly control?: { readonly x: number; readonly width: number };
}

/** What the player did in a menu. */
export type MenuAction = 'move' | 'choose' | 'adjust' | 'back';

export interface MenuOptions {
  items: readonly MenuItem[];
  /** Where it is on the screen. Rows that do not fit are reached by scrolling. */
  area: Rect;
  rowHeight: number;
  /** More than 1 makes a grid, in which left and right move the focus. */
  columns?: number;
  skin: MenuSkin;
  /** What `b` does. Without it, `b` is greyed out. */
  back?: () => void;
  /** A tap here goes back too. */
  backArea?: Rect;
  /** Makes a tap on an item without the focus only give it the focus, as suits a menu with a preview. */
  focusFirst?: boolean;
  /** Called after a move or a change of value, and before an item's choice or `back` runs. */
  onAction?: (action: MenuAction) => void;
}
