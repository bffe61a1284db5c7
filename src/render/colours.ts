import { colours } from '../palette/index.js';

/** The palette as GL takes it: red, green and blue from 0 to 1, for each colour in turn. */
export const PALETTE_CHANNELS: readonly number[] = colours.flatMap((hex) =>
  [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255),
);

/** Fills the bound framebuffer with a colour of the palette. */
export function clearTo(gl: WebGL2RenderingContext, colour: number): void {
  gl.clearBufferfv(gl.COLOR, 0, [...PALETTE_CHANNELS.slice(colour * 3, colour * 3 + 3), 1]);
}
