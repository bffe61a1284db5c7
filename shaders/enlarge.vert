#version 300 es
// One triangle that covers the viewport with a rectangle of a layer.

uniform vec4 source; // x, y, width, height, as shares of the layer

out vec2 at;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  at = source.xy + corner * source.zw;
  gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
}
