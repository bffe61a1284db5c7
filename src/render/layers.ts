// The small textures that a picture is drawn into before it is enlarged: one for the case and one for the game.

import { cellsCovering, intersect, overlaps, union, wholeOf, type Grid } from '../layout/geometry.js';
import type { CaseLayout, Material, Rect, Size } from '../layout/types.js';
import { BLANK_SCREEN, caseQuads, hasGhost, type Picture } from './picture.js';
import { createTexture, type Programs } from './programs.js';

/** The device pixels of the box that a layer covers, and how many of them make the side of one texel. */
export interface Footprint {
  rect: Rect;
  scale: number;
}

/** A texture with one texel for each pixel of art, top row first. It keeps what was drawn from picture to picture. */
export class Layer {
  readonly #programs: Programs;
  readonly #gl: WebGL2RenderingContext;
  readonly #texture: WebGLTexture;
  readonly #framebuffer: WebGLFramebuffer;
  #size: Size = { width: 0, height: 0 };
  #footprint: Footprint = { rect: wholeOf({ width: 1, height: 1 }), scale: 1 };
  /** The texels that drawing may change. */
  #drawable = this.#footprint.rect;

  constructor(programs: Programs) {
    this.#programs = programs;
    const gl = (this.#gl = programs.gl);
    this.#texture = createTexture(gl);
    this.#framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.#texture, 0);
  }

  get footprint(): Footprint {
    return this.#footprint;
  }

  /** The grid that its texels make in the box. */
  get grid(): Grid {
    const { rect, scale } = this.#footprint;
    return { x: rect.x, y: rect.y, scale };
  }

  /** All of its texels. */
  get texels(): Rect {
    return wholeOf(this.#size);
  }

  /** Moves it to another part of the box. All of it must then be drawn again. */
  cover(footprint: Footprint): void {
    const { rect, scale } = footprint;
    const [width, height] = [rect.width / scale, rect.height / scale];
    if (width !== this.#size.width || height !== this.#size.height) {
      const gl = this.#gl;
      this.#size = { width, height };
      gl.bindTexture(gl.TEXTURE_2D, this.#texture);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    }
    this.#footprint = footprint;
    this.#drawable = this.texels;
  }

  /** The smallest rectangle of texels that lies under all of these areas of the box. */
  texelsUnder(areas: readonly Rect[]): Rect {
    return intersect(cellsCovering(areas.reduce(union), this.grid), this.texels);
  }

  /** Keeps later drawing to the texels under these areas of the box. */
  clipTo(areas: readonly Rect[]): void {
    this.#drawable = this.texelsUnder(areas);
  }

  clear(colour: string): void {
    this.#bind();
    this.#programs.clear(colour);
  }

  /** Draws the parts of the case that have this material. */
  drawParts({ layout, skin, theme, palette, looks, icons }: Picture, material: Material): void {
    const quads = caseQuads(layout, theme, looks, icons).filter((quad) => quad.material === material);
    const { grid, caseScale } = layout;
    const { x, y, width, height } = this.#footprint.rect;
    const view = {
      x: (x - grid.x) / caseScale,
      y: (y - grid.y) / caseScale,
      width: width / caseScale,
      height: height / caseScale,
    };
    this.#bind();
    this.#programs.drawQuads(quads, view, skin, palette);
  }

  /** Replaces every texel with the game's image. */
  drawGame({ gameImage, palette, recoloured }: Picture): void {
    if (!gameImage) {
      this.clear(BLANK_SCREEN);
    } else if ('image' in gameImage && recoloured) {
      this.#bind();
      this.#programs.drawRecoloured(gameImage, palette);
    } else if ('image' in gameImage) {
      const gl = this.#gl;
      gl.bindTexture(gl.TEXTURE_2D, this.#texture);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, gameImage.image);
    } else {
      this.#bind();
      this.#programs.drawIndexed(gameImage, palette);
    }
  }

  /** Replaces every texel with that of `game`, keeping this share of its difference from `earlier`. */
  drawBlend(game: Layer, earlier: Layer, share: number): void {
    this.#bind();
    this.#programs.drawBlend(game.#texture, earlier.#texture, share);
  }

  /** Replaces every texel with that of another layer of the same size. */
  drawCopy(from: Layer): void {
    this.drawBlend(from, from, 0);
  }

  /** Copies texels to a rectangle of the WebGL canvas. Both count from the top left. */
  copyToGlCanvas(from: Rect, to: Rect): void {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.disable(gl.SCISSOR_TEST);
    gl.viewport(to.x, gl.canvas.height - to.y - to.height, to.width, to.height);
    this.#programs.drawTexels(this.#texture, this.#size, from);
  }

  dispose(): void {
    this.#gl.deleteFramebuffer(this.#framebuffer);
    this.#gl.deleteTexture(this.#texture);
  }

  #bind(): void {
    const gl = this.#gl;
    const { x, y, width, height } = this.#drawable;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
    gl.viewport(0, 0, this.#size.width, this.#size.height);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(x, y, width, height);
  }
}

/** The layers of one case. They are lost along with the context that `programs` was set up on. */
export class Layers {
  readonly programs: Programs;
  readonly case: Layer;
  /** Undefined while the screen is plain black, or shows a finished canvas. */
  game: Layer | undefined;

  constructor(programs: Programs) {
    this.programs = programs;
    this.case = new Layer(programs);
  }

  /** Gives the layers the sizes and places that a picture needs. */
  fit(picture: Picture): void {
    const { box, layout, gameImage } = picture;
    this.case.cover(caseFootprint(layout, box));
    if ((gameImage && !finishedCanvas(picture)) || buttonsCoverGame(layout)) {
      this.game ??= new Layer(this.programs);
      this.game.cover({ rect: layout.game, scale: layout.gameScale });
    } else {
      this.game?.dispose();
      this.game = undefined;
    }
  }

  dispose(): void {
    this.case.dispose();
    this.game?.dispose();
  }
}

/** Buttons lie over the game only in a cramped box. `gameScale` is then 1, so the game layer can hold the buttons exactly. */
export function buttonsCoverGame({ parts, game }: CaseLayout): boolean {
  return parts.some(({ material, rect }) => material === 'post-game' && overlaps(rect, game));
}

/** The game's canvas, if nothing is to be drawn over it or done to its colours. It then need not pass through WebGL. */
export function finishedCanvas(picture: Picture): HTMLCanvasElement | undefined {
  const { gameImage, recoloured, layout } = picture;
  if (!gameImage || !('image' in gameImage) || recoloured || hasGhost(picture)) return undefined;
  return buttonsCoverGame(layout) ? undefined : gameImage.image;
}

/**
 * The cells of the case grid that hold art and show in the box. The rest is plain background, so the case layer
 * stays small in a box of any length.
 */
export function caseFootprint({ parts, buttons, grid, caseScale: scale }: CaseLayout, box: Size): Footprint {
  const rects = [...parts, ...Object.values(buttons)].map(({ rect }) => rect);
  const extent = (axis: 'x' | 'y', side: keyof Size): [start: number, length: number] => {
    const low = Math.max(0, Math.min(...rects.map((rect) => rect[axis])));
    const high = Math.min(box[side], Math.max(...rects.map((rect) => rect[axis] + rect[side])));
    const start = grid[axis] + Math.floor((low - grid[axis]) / scale) * scale;
    return [start, Math.max(1, Math.ceil((high - start) / scale)) * scale];
  };
  const [x, width] = extent('x', 'width');
  const [y, height] = extent('y', 'height');
  return { rect: { x, y, width, height }, scale };
}
