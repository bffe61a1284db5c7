export { CaseRenderer } from './case-renderer.js';
export { caseQuads, checkIcons } from './picture.js';
export type { ButtonLook, CanvasImage, Compositor, GameImage, Icon, Icons, Palette, Picture } from './picture.js';
export { resizeCanvas } from './shared-context.js';
