/** Sixteen colours as `#rrggbb`. */
export type Palette = readonly string[];

/** Colours as GL takes them: red, green and blue from 0 to 1, for each in turn. */
export function channelsOf(colours: readonly string[]): number[] {
  return colours.flatMap((hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255));
}

/** Fills the bound framebuffer with a `#rrggbb` colour. */
export function clearTo(gl: WebGL2RenderingContext, colour: string): void {
  gl.clearBufferfv(gl.COLOR, 0, [...channelsOf([colour]), 1]);
}
