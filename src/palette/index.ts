export { Colour, COLOUR_NAMES, colours, type ColourName } from './colours.js';
export { ROLES, type Role } from './roles.js';
export { themeIndex, themes, type Theme } from './themes.js';
