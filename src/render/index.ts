export { caseQuads, type ButtonLook } from './case-quads.js';
export { CaseRenderer } from './case-renderer.js';
export type { Palette } from './colours.js';
export { resizeCanvas } from './display.js';
export { checkIcons, type Icon, type Icons } from './icons.js';
export type { CanvasImage, Compositor, GameImage, Picture } from './picture.js';
