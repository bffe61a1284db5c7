export { button, choice, slider, toggle, type Binding, type Label, type MenuItem } from './items.js';
export { Menu } from './menu.js';
export { nineSlice } from './nine-slice.js';
export type { MenuAction, MenuOptions, MenuSkin } from './options.js';
export { Scroller } from './scroller.js';
