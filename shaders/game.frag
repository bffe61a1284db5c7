#version 300 es

precision highp float;
precision highp int;

uniform highp usampler2D indexes;
uniform vec3 palette[16];

out vec4 fragment;

void main() {
  // The framebuffer's first row is its top one; GL's is the bottom one.
  ivec2 at = ivec2(gl_FragCoord.xy);
  at.y = textureSize(indexes, 0).y - 1 - at.y;
  // Whatever byte a scene writes, it is one of the 16 colours.
  fragment = vec4(palette[texelFetch(indexes, at, 0).r & 15u], 1.0);
}
