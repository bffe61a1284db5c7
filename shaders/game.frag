#version 300 es
// Looks up the colour of each palette index. The image and the layer both keep their top row first.

precision highp float;
precision highp int;

uniform highp usampler2D indexes;
uniform vec3 palette[16];

out vec4 fragment;

void main() {
  ivec2 at = ivec2(gl_FragCoord.xy);
  // Whatever byte a scene writes, it is one of the 16 colours.
  fragment = vec4(palette[texelFetch(indexes, at, 0).r & 15u], 1.0);
}
