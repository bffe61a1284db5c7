// The shader programs in shaders/, and what each needs: the sprite atlas, buffers and textures.

import { mat4 } from 'gl-matrix';
import * as twgl from 'twgl.js';
import caseFragment from '../../shaders/case.frag?raw';
import caseVertex from '../../shaders/case.vert?raw';
import enlargeFragment from '../../shaders/enlarge.frag?raw';
import enlargeVertex from '../../shaders/enlarge.vert?raw';
import gameFragment from '../../shaders/game.frag?raw';
import gameVertex from '../../shaders/game.vert?raw';
import ghostFragment from '../../shaders/ghost.frag?raw';
import recolourFragment from '../../shaders/recolour.frag?raw';
import { bottom, right } from '../layout/geometry.js';
import type { Skin } from '../layout/skin.js';
import type { Rect, Size } from '../layout/types.js';
import { CART_COLOURS } from '../palette/cart-colours.js';
import { toChannels } from '../palette/hex.js';
import type { CanvasImage, IndexedImage, Palette, Quad } from './picture.js';

/** All that can be drawn. Each call draws into the bound framebuffer, and all cases on the page share one set. */
export interface Programs {
  gl: WebGL2RenderingContext;
  /** Fills the scissor rectangle with a `#rrggbb` colour. */
  clear(colour: string): void;
  /** Draws sprites of a skin. `view` is the rectangle of case pixels that the viewport shows. */
  drawQuads(quads: readonly Quad[], view: Rect, skin: Skin, palette: Palette): void;
  /** Fills a framebuffer of the image's size with its colours. */
  drawIndexed(image: IndexedImage, palette: Palette): void;
  /** Fills a framebuffer of the image's size with a PICO-8 cart's image, in the palette's colours. */
  drawRecoloured(image: CanvasImage, palette: Palette): void;
  /** Fills a framebuffer with `game`, keeping this share of its difference from `earlier`. All three have one size. */
  drawBlend(game: WebGLTexture, earlier: WebGLTexture, share: number): void;
  /** Fills the viewport with the texels `from` of a texture, which has this size. */
  drawTexels(texture: WebGLTexture, size: Size, from: Rect): void;
}

/** The one set-up routine. It runs on a new context, and again on a restored one. */
export function setUpPrograms(gl: WebGL2RenderingContext): Programs {
  // Dithering is on by default, and is allowed to nudge colours.
  gl.disable(gl.DITHER);
  return {
    gl,
    clear(colour): void {
      gl.clearBufferfv(gl.COLOR, 0, [...glColour(colour), 1]);
    },
    drawQuads: caseProgram(gl),
    drawIndexed: gameProgram(gl),
    drawRecoloured: recolourProgram(gl),
    drawBlend: ghostProgram(gl),
    drawTexels: enlargeProgram(gl),
  };
}

/**
 * A bound, empty texture that is never blended or wrapped. twgl's texture helpers are not used, because they bring
 * loaders and tables for every format, which are a tenth of the element's size.
 */
export function createTexture(gl: WebGL2RenderingContext): WebGLTexture {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  return texture;
}

/** Fills a texture with one byte for each texel. */
function uploadBytes(
  gl: WebGL2RenderingContext,
  texture: WebGLTexture,
  { width, height }: Size,
  bytes: Uint8Array,
): void {
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.R8UI, width, height, 0, gl.RED_INTEGER, gl.UNSIGNED_BYTE, bytes);
}

/** Red, green and blue from 0 to 1. */
function glColour(hex: string): number[] {
  return toChannels(hex).map((channel) => channel / 255);
}

/** twgl's `createProgramInfo` would also bring uniform blocks and transform feedback, which no shader here has. */
function compile(gl: WebGL2RenderingContext, vertex: string, fragment: string): twgl.ProgramInfo {
  const program = twgl.createProgram(gl, [vertex, fragment], (log) => {
    throw new Error(`A shader did not compile: ${log}`);
  });
  const uniformSetters = twgl.createUniformSetters(gl, program);
  return { program, uniformSetters, attribSetters: twgl.createAttributeSetters(gl, program) } as twgl.ProgramInfo;
}

/** All of a skin's sprites in one texture. */
interface Atlas {
  texture: WebGLTexture;
  /** For each sprite, its rectangle in the texture, and its repeating middle within that rectangle. */
  entries: ReadonlyMap<string, { rect: Rect; middle: Rect }>;
}

const MIN_ATLAS_WIDTH = 256;

/** Lays the sprites out in rows. They need no borders, since the shader fetches texels by whole numbers. */
function createAtlas(gl: WebGL2RenderingContext, { sprites }: Skin): Atlas {
  const width = Math.max(MIN_ATLAS_WIDTH, ...[...sprites.values()].map((sprite) => sprite.width));
  let [x, y, height] = [0, 0, 0];
  const packed = [...sprites].map(([name, sprite]) => {
    if (x + sprite.width > width) [x, y] = [0, height];
    const rect = { x, y, width: sprite.width, height: sprite.height };
    x = right(rect);
    height = Math.max(height, bottom(rect));
    return { name, sprite, rect };
  });

  const texels = new Uint8Array(width * height);
  const entries = new Map<string, { rect: Rect; middle: Rect }>();
  for (const { name, sprite, rect } of packed) {
    const { bits, repeatX, repeatY } = sprite;
    for (let row = 0; row < rect.height; row++) {
      texels.set(bits.subarray(row * rect.width, (row + 1) * rect.width), (rect.y + row) * width + rect.x);
    }
    const middle = { x: repeatX.start, y: repeatY.start, width: repeatX.length, height: repeatY.length };
    entries.set(name, { rect, middle });
  }
  const texture = createTexture(gl);
  uploadBytes(gl, texture, { width, height }, texels);
  return { texture, entries };
}

const QUAD_CORNERS = 4;
const vec4Of = ({ x, y, width, height }: Rect): number[] => [x, y, width, height];

function caseProgram(gl: WebGL2RenderingContext): Programs['drawQuads'] {
  const program = compile(gl, caseVertex, caseFragment);
  const perQuad = (numComponents: number): twgl.FullArraySpec => ({
    numComponents,
    data: [],
    divisor: 1,
    drawType: gl.STREAM_DRAW,
  });
  const arrays = { place: perQuad(4), inAtlas: perQuad(4), repeating: perQuad(4), paletteIndex: perQuad(1) };
  const buffers = twgl.createBufferInfoFromArrays(gl, arrays);
  const attributes = buffers.attribs as Record<keyof typeof arrays, twgl.AttribInfo>;
  const vertexArray = twgl.createVertexArrayInfo(gl, program, buffers);
  const atlases = new WeakMap<Skin, Atlas>();

  return (quads, view, skin, palette) => {
    const atlas = atlases.get(skin) ?? createAtlas(gl, skin);
    atlases.set(skin, atlas);
    const entries = quads.map(({ sprite }) => {
      const entry = atlas.entries.get(sprite);
      if (!entry) throw new Error(`The case has no sprite named "${sprite}"`);
      return entry;
    });
    const upload = (name: keyof typeof arrays, values: number[][] | number[]): void => {
      twgl.setAttribInfoBufferFromArray(gl, attributes[name], values.flat());
    };
    upload('place', quads.map(vec4Of));
    upload(
      'inAtlas',
      entries.map(({ rect }) => vec4Of(rect)),
    );
    upload(
      'repeating',
      entries.map(({ middle }) => vec4Of(middle)),
    );
    upload(
      'paletteIndex',
      quads.map(({ colour }) => colour),
    );

    // A layer keeps its top row first, so the top of the view goes to what GL calls the bottom.
    const projection = mat4.ortho(mat4.create(), view.x, right(view), view.y, bottom(view), -1, 1);
    gl.useProgram(program.program);
    twgl.setUniforms(program, { projection, atlas: atlas.texture, palette: palette.flatMap(glColour) });
    twgl.setBuffersAndAttributes(gl, program, vertexArray);
    twgl.drawBufferInfo(gl, vertexArray, gl.TRIANGLE_STRIP, QUAD_CORNERS, 0, quads.length);
  };
}

function gameProgram(gl: WebGL2RenderingContext): Programs['drawIndexed'] {
  const program = compile(gl, gameVertex, gameFragment);
  const indexes = createTexture(gl);
  return (image, palette) => {
    uploadBytes(gl, indexes, image, image.pixels);
    fillViewport(gl, program, { indexes, palette: palette.flatMap(glColour) });
  };
}

/** It is compiled on first use, since most pages recolour nothing. */
function recolourProgram(gl: WebGL2RenderingContext): Programs['drawRecoloured'] {
  let program: twgl.ProgramInfo | undefined;
  const cart = createTexture(gl);
  const originals = CART_COLOURS.flatMap(({ hex }) => glColour(hex));
  return ({ image }, palette) => {
    gl.bindTexture(gl.TEXTURE_2D, cart);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, image);
    const replacements = CART_COLOURS.flatMap(({ slot }) => glColour(palette[slot] as string));
    fillViewport(gl, (program ??= compile(gl, gameVertex, recolourFragment)), { cart, originals, replacements });
  };
}

/** It is compiled on first use, since most pages have no ghosts. */
function ghostProgram(gl: WebGL2RenderingContext): Programs['drawBlend'] {
  let program: twgl.ProgramInfo | undefined;
  return (game, earlier, share) => {
    fillViewport(gl, (program ??= compile(gl, gameVertex, ghostFragment)), { game, earlier, share });
  };
}

/** This draws a triangle because a scaled `blitFramebuffer` costs about twice as much in Chromium's software GL. */
function enlargeProgram(gl: WebGL2RenderingContext): Programs['drawTexels'] {
  const program = compile(gl, enlargeVertex, enlargeFragment);
  return (layer, { width, height }, from) => {
    const source = [from.x / width, from.y / height, from.width / width, from.height / height];
    fillViewport(gl, program, { layer, source });
  };
}

const TRIANGLE_CORNERS = 3;

/** Runs a program whose vertex shader makes one triangle over the whole viewport, and so needs no buffers. */
function fillViewport(gl: WebGL2RenderingContext, program: twgl.ProgramInfo, uniforms: Record<string, unknown>): void {
  gl.useProgram(program.program);
  twgl.setUniforms(program, uniforms);
  gl.bindVertexArray(null);
  gl.drawArrays(gl.TRIANGLES, 0, TRIANGLE_CORNERS);
}
