#version 300 es
// One triangle that covers the viewport with a rectangle of a layer.

uniform vec4 source; // x, y, width, height, as fractions of the layer

out vec2 at;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  // A layer keeps its top row first, and the canvas its bottom row.
  at = source.xy + vec2(corner.x, 1.0 - corner.y) * source.zw;
  gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
}
