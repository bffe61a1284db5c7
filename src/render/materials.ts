import { mat4 } from 'gl-matrix';
import { createProgram } from 'twgl.js';
import caseFragment from '../../shaders/case.frag?raw';
import caseVertex from '../../shaders/case.vert?raw';
import enlargeFragment from '../../shaders/enlarge.frag?raw';
import enlargeVertex from '../../shaders/enlarge.vert?raw';
import gameFragment from '../../shaders/game.frag?raw';
import gameVertex from '../../shaders/game.vert?raw';
import { sprites } from '../layout/sprites.js';
import type { Layout, Rect, Size } from '../layout/types.js';
import { packAtlas } from './atlas.js';
import type { Quad } from './case-quads.js';
import { channelsOf, type Palette } from './colours.js';
import type { Layer } from './layer.js';
import type { IndexedImage } from './picture.js';
import { createTexture, uploadBytes } from './textures.js';

/** The ways of drawing into a layer. All cases on the page share them. */
export interface Materials {
  gl: WebGL2RenderingContext;
  drawQuads(layer: Layer, quads: readonly Quad[], layout: Layout, palette: Palette): void;
  drawGame(layer: Layer, gameImage: IndexedImage, palette: Palette): void;
  /** Fills the viewport with a rectangle of the bound texture, which has this size. */
  drawTexels(texture: Size, from: Rect): void;
}

/** The one set-up routine: it runs on a new context, and again on a restored one. */
export function setUpMaterials(gl: WebGL2RenderingContext): Materials {
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  // On by default, and allowed to nudge colours.
  gl.disable(gl.DITHER);
  return { gl, drawQuads: quadMaterial(gl), drawGame: gameMaterial(gl), drawTexels: enlargeMaterial(gl) };
}

function compile(gl: WebGL2RenderingContext, vertex: string, fragment: string): WebGLProgram {
  return createProgram(gl, [vertex, fragment], (log) => {
    throw new Error(`A shader did not compile: ${log}`);
  });
}

/** A program, and the way to make it current with a palette, which is sent only when it differs from the last. */
function paletteProgram(
  gl: WebGL2RenderingContext,
  vertex: string,
  fragment: string,
): [WebGLProgram, (palette: Palette) => void] {
  const program = compile(gl, vertex, fragment);
  const uniform = gl.getUniformLocation(program, 'palette');
  let sent: Palette | undefined;
  const use = (palette: Palette): void => {
    gl.useProgram(program);
    if (palette !== sent) gl.uniform3fv(uniform, channelsOf(palette));
    sent = palette;
  };
  return [program, use];
}

/** The inputs of case.vert, each four 32-bit integers. */
const ATTRIBUTES = 4;

function quadMaterial(gl: WebGL2RenderingContext): Materials['drawQuads'] {
  const [program, use] = paletteProgram(gl, caseVertex, caseFragment);
  const projectionUniform = gl.getUniformLocation(program, 'projection');
  const projection = mat4.create();
  const atlas = packAtlas(sprites);
  const texture = createTexture(gl);
  uploadBytes(gl, atlas, atlas.bits);

  const vertices = gl.createVertexArray();
  gl.bindVertexArray(vertices);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  for (let location = 0; location < ATTRIBUTES; location++) {
    gl.enableVertexAttribArray(location);
    gl.vertexAttribIPointer(location, 4, gl.INT, ATTRIBUTES * 16, location * 16);
    gl.vertexAttribDivisor(location, 1);
  }

  return (layer, quads, { grid, caseScale }, palette) => {
    const instances = new Int32Array(quads.length * ATTRIBUTES * 4);
    quads.forEach(({ x, y, width, height, sprite, colour }, index) => {
      const entry = atlas.entries.get(sprite);
      if (!entry) throw new Error(`The case has no sprite named "${sprite}"`);
      instances.set([x, y, width, height, ...entry, colour], index * ATTRIBUTES * 4);
    });
    const { rect } = layer;
    const [left, top] = [(rect.x - grid.x) / caseScale, (rect.y - grid.y) / caseScale];
    mat4.ortho(projection, left, left + rect.width / caseScale, top + rect.height / caseScale, top, -1, 1);

    layer.bind();
    use(palette);
    gl.uniformMatrix4fv(projectionUniform, false, projection);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.bindVertexArray(vertices);
    gl.bufferData(gl.ARRAY_BUFFER, instances, gl.STREAM_DRAW);
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, quads.length);
  };
}

function gameMaterial(gl: WebGL2RenderingContext): Materials['drawGame'] {
  const [, use] = paletteProgram(gl, gameVertex, gameFragment);
  const texture = createTexture(gl);
  return (layer, gameImage, palette) => {
    layer.bind();
    use(palette);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    uploadBytes(gl, gameImage, gameImage.pixels);
    gl.bindVertexArray(null);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  };
}

/** A triangle, since a scaled `blitFramebuffer` costs about twice as much in Chromium's software GL. */
function enlargeMaterial(gl: WebGL2RenderingContext): Materials['drawTexels'] {
  const program = compile(gl, enlargeVertex, enlargeFragment);
  const uniform = gl.getUniformLocation(program, 'source');
  const source = new Float32Array(4);
  return ({ width, height }, from) => {
    source[0] = from.x / width;
    source[1] = 1 - (from.y + from.height) / height;
    source[2] = from.width / width;
    source[3] = from.height / height;
    gl.useProgram(program);
    gl.uniform4fv(uniform, source);
    gl.bindVertexArray(null);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  };
}
