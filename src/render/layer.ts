import type { Rect, Size } from '../layout/types.js';
import { enlargedPieces, type Piece, type Placement } from './geometry.js';
import { createTexture } from './textures.js';

/** A small image that is drawn at one texel a pixel of art, and enlarged last. */
export class Layer implements Placement {
  rect: Rect = { x: 0, y: 0, width: 0, height: 0 };
  scale = 1;
  /** In texels. */
  width = 0;
  height = 0;
  readonly #rows: [Piece] = [{ from: { ...this.rect }, to: this.rect }];
  readonly #gl: WebGL2RenderingContext;
  readonly #texture: WebGLTexture;
  readonly #framebuffer: WebGLFramebuffer;

  constructor(gl: WebGL2RenderingContext) {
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
    piece.from.y = top;
    piece.from.width = this.width;
    piece.from.height = rows;
    piece.to = area;
    return this.#rows;
  }

  /** Makes this the target of drawing. */
  bind(): void {
    this.#gl.bindFramebuffer(this.#gl.DRAW_FRAMEBUFFER, this.#framebuffer);
    this.#gl.viewport(0, 0, this.width, this.height);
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
  blit(from: Rect, to: Rect): void {
    const gl = this.#gl;
    const fromTop = this.height - from.y;
    const toTop = gl.canvas.height - to.y;
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.#framebuffer);
    // prettier-ignore
    gl.blitFramebuffer(
      from.x, fromTop - from.height, from.x + from.width, fromTop,
      to.x, toTop - to.height, to.x + to.width, toTop,
      gl.COLOR_BUFFER_BIT, gl.NEAREST,
    );
    // Chromium loses a read binding that is left in place while it composites, and then refuses the next blit.
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  }

  dispose(): void {
    this.#gl.deleteFramebuffer(this.#framebuffer);
    this.#gl.deleteTexture(this.#texture);
  }
}
