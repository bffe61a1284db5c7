/** A palette that cannot be read or used. The message names the line or the cause. */
export class PaletteError extends Error {
  override name = 'PaletteError';
}
