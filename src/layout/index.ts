export { layoutCase } from './layout-case.js';
export { BUTTONS, SCREEN_FITS } from './types.js';
export type {
  Box,
  Button,
  Insets,
  Layout,
  Material,
  Orientation,
  PlacedPart,
  Point,
  Rect,
  ScreenFit,
  Size,
} from './types.js';
