export { layoutCase } from './layout-case.js';
export { BUTTONS } from './types.js';
export type { Box, Button, Insets, Layout, Material, Orientation, PlacedPart, Point, Rect, Size } from './types.js';
