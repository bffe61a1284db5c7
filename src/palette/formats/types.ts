export type PaletteFormat = 'gpl' | 'jasc' | 'riff' | 'hex' | 'paint.net' | 'json' | 'act' | 'ase' | 'png';

export interface PaletteFile {
  /** What the file calls the palette, if it says. It is the user's text: never write it into a page as markup. */
  name?: string;
  format: PaletteFormat;
  /** `#rrggbb`, as the file has them, in order. */
  colors: string[];
}
