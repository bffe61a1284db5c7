import hexByName from '../../palettes/colours.json';

/** The name of one of the 16 colours, such as `navy` or `dark-grey`. */
export type ColourName = Exclude<keyof typeof Colour, 'darkGrey' | 'lightGrey'> | 'dark-grey' | 'light-grey';

/** The colours' names, in palette order. */
export const COLOUR_NAMES = Object.keys(hexByName) as readonly ColourName[];

/** PICO-8's 16 colours, by Lexaloffle, as `#rrggbb`. */
export const colours: readonly string[] = Object.values(hexByName);

/** Palette indexes by name, for drawing. */
export const Colour = {
  black: 0,
  navy: 1,
  purple: 2,
  forest: 3,
  brown: 4,
  darkGrey: 5,
  lightGrey: 6,
  white: 7,
  red: 8,
  orange: 9,
  yellow: 10,
  green: 11,
  blue: 12,
  indigo: 13,
  pink: 14,
  peach: 15,
} as const;
