import { bottom, cellsCovering, intersect, union } from '../layout/geometry.js';
import type { Rect, Size } from '../layout/types.js';
import { enlargedPieces, wholeOf, type Piece, type Placement } from './geometry.js';
import type { Materials } from './materials.js';
import { createTexture } from './textures.js';

/** Makes the whole of the context's canvas the target of drawing. */
export function bindCanvas(gl: WebGL2RenderingContext): void {
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
  gl.disable(gl.SCISSOR_TEST);
}

/** A small image that is drawn at one texel a pixel of art, and enlarged last. */
export class Layer implements Placement {
  rect: Rect = { x: 0, y: 0, width: 0, height: 0 };
  scale = 1;
  /** In texels. */
  width = 0;
  height = 0;
  /** The texels that drawing may change. */
  open: Rect = this.rect;
  /** The copy of every texel to a canvas of the same size. */
  unscaled: readonly Piece[] = [];
  readonly #rows: [Piece] = [{ from: { ...this.rect }, to: this.rect }];
  readonly #materials: Materials;
  readonly #gl: WebGL2RenderingContext;
  readonly #texture: WebGLTexture;
  readonly #framebuffer: WebGLFramebuffer;

  constructor(materials: Materials) {
    const { gl } = materials;
    this.#materials = materials;
    this.#gl = gl;
    this.#texture = createTexture(gl);
    this.#framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.#framebuffer);
    gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.#texture, 0);
  }

  place({ rect, scale }: Placement): void {
    const gl = this.#gl;
    const [width, height] = [rect.width / scale, rect.height / scale];
    this.rect = rect;
    this.scale = scale;
    if (width === this.width && height === this.height) return;
    this.width = width;
    this.height = height;
    this.open = wholeOf(this);
    this.unscaled = [{ from: wholeOf(this), to: wholeOf(this) }];
    gl.bindTexture(gl.TEXTURE_2D, this.#texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  }

  /** The copies that enlarge this layer over `area`. They hold until the next call. */
  piecesOver(area: Rect, box: Size): readonly Piece[] {
    const { rect, scale } = this;
    const top = (area.y - rect.y) / scale;
    const rows = area.height / scale;
    const inBox = area.x >= 0 && area.y >= 0 && area.x + area.width <= box.width && area.y + area.height <= box.height;
    const wholeRows = area.x === rect.x && area.width === rect.width && Number.isInteger(top) && Number.isInteger(rows);
    if (!inBox || !wholeRows || top < 0 || top + rows > this.height) return enlargedPieces(this, area, box);
    // Nearly every frame is some whole rows of the game, and that needs nothing new.
    const piece = this.#rows[0];
    piece.from.y = top | 0;
    piece.from.width = this.width | 0;
    piece.from.height = rows | 0;
    piece.to = area;
    return this.#rows;
  }

  /** Keeps drawing to the texels under these areas of the box. */
  openUnder(areas: readonly Rect[]): void {
    const { rect, scale } = this;
    this.open = intersect(cellsCovering(areas.reduce(union), { ...rect, scale }), wholeOf(this));
  }

  /** Makes this the target of drawing. */
  bind(): void {
    const gl = this.#gl;
    const { open } = this;
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.#framebuffer);
    gl.viewport(0, 0, this.width, this.height);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(open.x, this.height - bottom(open), open.width, open.height);
  }

  /** Takes its texels from a canvas of the same size. */
  load(image: HTMLCanvasElement): void {
    const gl = this.#gl;
    gl.bindTexture(gl.TEXTURE_2D, this.#texture);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
    try {
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, image);
    } finally {
      // A canvas tainted by another origin throws, and the context is every case's.
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    }
  }

  /** Copies texels to the context's canvas. Both rectangles count from the top left. */
  copy(from: Rect, to: Rect): void {
    const gl = this.#gl;
    bindCanvas(gl);
    gl.viewport(to.x, gl.canvas.height - to.y - to.height, to.width, to.height);
    gl.bindTexture(gl.TEXTURE_2D, this.#texture);
    this.#materials.drawTexels(this, from);
  }

  dispose(): void {
    this.#gl.deleteFramebuffer(this.#framebuffer);
    this.#gl.deleteTexture(this.#texture);
  }
}
