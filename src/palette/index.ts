export { Colour, COLOUR_NAMES, colours, type ColourName } from './colours.js';
export { themeContrasts, type RoleContrast } from './contrasts.js';
export { formatGpl, formatHex, parsePalette, readPalette } from './files.js';
export { fitPalette, type FitOptions } from './fit.js';
export { simulateBlindness, type Blindness } from './measure.js';
export { MAX_PALETTE_BYTES, PaletteError, type PaletteFile, type PaletteFormat } from './palette-file.js';
export { ROLES, type Role } from './roles.js';
export { themeIndex, themes, type Theme } from './themes.js';
