export { alikeThings, type AlikeThings } from './alike.js';
export { themeSheet } from './sheet.js';
export { paletteWarnings } from './warnings.js';
